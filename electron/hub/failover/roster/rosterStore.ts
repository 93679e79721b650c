import { newMark } from '../../storage/logMarks';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles, type StationIdentity } from '#shared/protocol/roles';
import { firstRoster, maxStandbys, type Roster, type Standby } from '#shared/protocol/roster';
import type { Db } from '../../database/hubDatabase';
import { updateLog } from '../../database/updateLog';
import { readLog, type LogRow } from '../../storage/recordReads';

export const rosterOf = ({ roster }: Pick<LogRow, 'roster'>): Roster =>
  roster ? JSON.parse(roster) : firstRoster;

export const readRoster = async (db: Db): Promise<Roster> => rosterOf(await readLog(db));

export async function saveRoster(db: Db, roster: Roster): Promise<void> {
  await updateLog(db, { roster: JSON.stringify(roster) });
}

/** Uses up a number of the log, which ends every long poll. Not for use inside a unit of work. */
async function endPolls(db: Db): Promise<void> {
  const { seq, mark } = await readLog(db);
  await db
    .insertInto('marks')
    .values({ mark })
    .onConflict((known) => known.doNothing())
    .execute();
  await updateLog(db, { seq: seq + 1, mark: newMark(seq + 1) });
}

/**
 * Wakes the standbys after a change that is no record, such as a new token, so that they copy it before
 * the hub can fail.
 */
export async function wakeStandbys(db: Db): Promise<void> {
  if ((await readRoster(db)).standbys.length > 0) await endPolls(db);
}

export async function changeRoster(db: Db, change: (roster: Roster) => Roster): Promise<void> {
  const before = await readRoster(db);
  const after = change(before);
  if (JSON.stringify(after) === JSON.stringify(before)) return;
  await saveRoster(db, after);
  if (before.standbys.length + after.standbys.length > 0) await endPolls(db);
}

export function addStandby(db: Db, { id, name, role }: StationIdentity): Promise<void> {
  return changeRoster(db, (roster) => {
    if (roster.standbys.some((standby) => standby.id === id)) return roster;
    if (!deskRoles.includes(role))
      throw new FoyerError('conflict', message('problem.standby.notADesk'));
    if (id === roster.host.id) throw new FoyerError('conflict', message('problem.standby.isHost'));
    requireRoomForStandby(roster);
    return { ...roster, standbys: [...roster.standbys, { id, name, pin: null, urls: [] }] };
  });
}

export function requireRoomForStandby({ standbys }: Roster): void {
  if (standbys.length >= maxStandbys)
    throw new FoyerError('conflict', message('problem.standby.tooMany', { max: maxStandbys }));
}

export function requireStandby({ standbys }: Roster, id: string): Standby {
  const standby = standbys.find((each) => each.id === id);
  if (!standby) throw new FoyerError('forbidden', message('problem.standby.notOne'));
  return standby;
}
