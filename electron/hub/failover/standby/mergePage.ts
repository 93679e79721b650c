import { mergeRecords } from '#shared/merge/mergeRecords';
import type { Log } from '#shared/protocol/log';
import type { AnyRecord, Change } from '#shared/protocol/records';
import type { Db } from '../../database/hubDatabase';
import { updateLog } from '../../database/updateLog';
import { sealKeysOf } from '../../storage/seals';
import { openUnitOfWork, type Preload, type UnitOfWork } from '../../storage/unitOfWork';
import { isRefusal } from '../../storage/writeQueue';
import type { CopyPage } from './copyPage';

/** Merges a record without `mergeCopy`'s precautions, such as marking an open ride as unknown. */
export async function mergeAsItIs(
  unitOfWork: UnitOfWork,
  { kind, body }: AnyRecord,
): Promise<void> {
  const current = await unitOfWork.get(kind, body.id);
  unitOfWork.put(kind, mergeRecords(kind, current, body), current);
}

export function preloadOf(changes: Change[]): Preload {
  return { records: changes.map(({ kind, body }) => ({ kind, id: body.id })) };
}

/** Merges another hub's records into this log, and adds that hub's seal keys. */
export async function mergePage(
  db: Db,
  { changes, sealKeys }: CopyPage,
  merge: (unitOfWork: UnitOfWork, change: Change) => Promise<void>,
  log: Log,
): Promise<void> {
  const unitOfWork = await openUnitOfWork(db, preloadOf(changes));
  for (const change of changes) {
    await merge(unitOfWork, change).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      log("a record of another hub's was not merged", error);
    });
  }
  await unitOfWork.flush();
  const keys = new Set([...sealKeysOf(unitOfWork.log), ...sealKeys]);
  await updateLog(db, { seal_keys: [...keys].join(' ') });
}
