import { outranks, type Roster } from '#shared/protocol/roster';
import type { Appointment, HostingStatus, Takeover } from '#shared/protocol/takeover';
import type { Db } from '../../database/hubDatabase';
import { pinOf, signed, statements, type Certificate } from '#electron/network/signatures';
import { updateLog } from '../../database/updateLog';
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

/** Marks this hub as superseded by a takeover, unless it knows of a later one. */
export async function yieldTo(db: Db, takeover: Takeover): Promise<void> {
  const [log, known] = [await readLog(db), await readTakeover(db)];
  if (known && !outranks(takeover, known)) return;
  await writeState(db, 'takeover', takeover);
  if (log.state === 'hosting') await updateLog(db, { state: 'superseded' });
}

/** Makes this database the hub: saves the roster, and signs a takeover for the roster's host. */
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
  await updateLog(db, { state: 'hosting' });
}
