import { outranks, type Roster } from '#shared/protocol/roster';
import type { Appointment, HostingStatus, Takeover } from '#shared/protocol/takeover';
import type { Db } from '../../database/hubDatabase';
import { pinOf, signed, statements, type Certificate } from '#electron/network/signatures';
import { readState, removeState, writeState } from '../../storage/hubState';
import { readLog } from '../../storage/recordReads';
import { changeRoster, rosterOf } from './rosterStore';

export const readTakeover = async (db: Db): Promise<Takeover | null> =>
  (await readState(db, 'takeover')) ?? null;

const readAppointment = async (db: Db): Promise<Appointment | null> =>
  (await readState(db, 'appointment')) ?? null;

export async function readHostingStatus(db: Db): Promise<HostingStatus> {
  const log = await readLog(db);
  const { epoch, dismissed } = rosterOf(log);
  const [takeover, appointment] = [await readTakeover(db), await readAppointment(db)];
  return { state: log.state, epoch, dismissed, takeover, appointment };
}

/** Ends this hub's hosting, unless it has ended already or the takeover is not the latest. */
export async function yieldTo(db: Db, takeover: Takeover): Promise<void> {
  const [log, known] = [await readLog(db), await readTakeover(db)];
  if (known && !outranks(takeover, known)) return;
  await writeState(db, 'takeover', takeover);
  if (log.state === 'hosting') await db.updateTable('log').set({ state: 'superseded' }).execute();
}

/** Signs the roster's claim for its host, which is this database from now on. */
export async function claimHosting(
  db: Db,
  roster: Roster,
  certificate: Certificate,
): Promise<void> {
  const { epoch, host } = roster;
  const { event_id: eventId } = await readLog(db);
  const takeover: Takeover = {
    epoch,
    hostId: host.id,
    pin: pinOf(certificate),
    urls: host.urls,
    signature: signed(statements.takeover(eventId, host.id, epoch), certificate),
    appointment: await readAppointment(db),
  };
  await writeState(db, 'takeover', takeover);
  await removeState(db, 'successor');
  await changeRoster(db, () => roster);
  await db.updateTable('log').set({ state: 'hosting' }).execute();
}
