import { randomUUID } from 'node:crypto';
import { lineageOf, withMark, type Lineage, type Marks } from '#shared/protocol/lineage';
import { withoutPins } from '#shared/protocol/roster';
import type { Db } from '../../database/hubDatabase';
import { recordTables } from '../../backups/copyTables';
import { updateLog } from '../../database/updateLog';
import { readState, removeState, writeState } from '../../storage/hubState';
import type { CopyPage } from './copyPage';
import { preloadOf } from './mergePage';
import { readRoster, saveRoster } from '../roster/rosterStore';
import { mergeStations } from '../../stations/mergeStations';
import { ancestryOf, readLog } from '../../storage/recordReads';
import { openUnitOfWork } from '../../storage/unitOfWork';

// A standby's copy is a hub's database, with the hub's own log id and numbers.

export async function positionOf(
  db: Db,
): Promise<{ logId: string; cursor: number; lineage: Lineage; marks: Marks }> {
  const [log, progress] = [await readLog(db), await readState(db, 'copyProgress')];
  const lineage = lineageOf(ancestryOf(log), log.id, progress?.completeUpTo ?? 0);
  return { logId: log.id, cursor: log.seq, lineage, marks: { [log.id]: log.mark } };
}

/** Copies the hub's roster, stations, ride companies and latest takeover. */
export async function copyStationsAndRoster(db: Db, page: CopyPage): Promise<void> {
  await saveRoster(db, withoutPins(page.roster, (await readRoster(db)).dismissed));
  await mergeStations(db, page.stations, () => true);
  await writeState(db, 'transportCompanies', page.companies);
  await writeState(db, 'takeover', page.takeover);
}

/** Returns whether the copy now has everything. */
export async function storeCopyPage(db: Db, page: CopyPage, clockOffset: number): Promise<boolean> {
  const before = await readLog(db);
  const progress = await readState(db, 'copyProgress');
  // The changes that the copy has beyond a new log cannot be picked out. The standby's own desk gives them back.
  const isAhead = page.restarted && page.sharedUpTo < before.seq;
  // An older format left parts of each record out.
  const isOutdated = progress !== undefined && progress.format < page.format;
  const startsOver = isAhead || isOutdated;
  if (startsOver) for (const table of recordTables) await db.deleteFrom(table).execute();
  const isFromStart = page.restarted && page.sharedUpTo === 0;
  const { changes, cursor } = startsOver && !isFromStart ? { changes: [], cursor: 0 } : page;

  const unitOfWork = await openUnitOfWork(db, preloadOf(changes));
  for (const change of changes) await unitOfWork.copy(change);
  await unitOfWork.flush();

  const isComplete = cursor === page.head;
  await updateLog(db, {
    id: page.logId,
    event_id: page.eventId,
    seq: cursor,
    mark: page.mark ?? '',
    ...page.lastNumbers,
    // A new count of erasures starts a compaction, which must wait until the tombstones have been copied.
    erasures: isComplete ? page.erasures : before.erasures,
    seal_keys: page.sealKeys.join(' '),
    ancestry: JSON.stringify(page.ancestry),
  });
  await copyStationsAndRoster(db, page);
  const earlier = startsOver ? undefined : progress;
  await writeState(db, 'copyProgress', {
    completeUpTo: isComplete ? cursor : (earlier?.completeUpTo ?? 0),
    clockOffset,
    format: page.format,
  });
  return isComplete;
}

/** Gives a database a new log id, and notes the old log as its ancestor. It keeps the old hub's time. */
export async function forkLog(db: Db): Promise<void> {
  const [log, progress] = [await readLog(db), await readState(db, 'copyProgress')];
  const ancestry = lineageOf(ancestryOf(log), log.id, progress?.completeUpTo ?? log.seq);
  await updateLog(db, { id: randomUUID(), ancestry: JSON.stringify(ancestry) });
  const marks = withMark(await readState(db, 'ancestorMarks'), log.id, log.mark);
  await writeState(db, 'ancestorMarks', marks);
  if (progress) await writeState(db, 'clock', { offset: progress.clockOffset, refused: [] });
  await removeState(db, 'copyProgress');
}
