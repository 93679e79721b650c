import { recordKindOf, subjectsOf, type Operation } from '#shared/protocol/operations';
import type { Change, RecordKind } from '#shared/protocol/records';
import type { UnitOfWork } from '../storage/unitOfWork';

/**
 * The records with which the hub answers a batch. The station then forgets its operations, and may be the
 * only one left to give their effects back, so it is sent every record that a merge or an erasure touched.
 */
export async function changesTouchedBy(
  unitOfWork: UnitOfWork,
  operations: Operation[],
  seqBefore: number,
): Promise<Change[]> {
  const changes = new Map<string, Change>();

  async function add(kind: RecordKind, id: string): Promise<void> {
    const change = changes.has(`${kind} ${id}`) ? undefined : await unitOfWork.changeOf(kind, id);
    if (!change) return;
    changes.set(`${kind} ${id}`, change);
    if (change.kind !== 'attendee') return;
    const { mergedInto, mergedFrom } = change.body;
    for (const other of mergedInto ? [mergedInto, ...mergedFrom] : mergedFrom)
      await add(kind, other);
  }

  for (const operation of operations)
    for (const id of subjectsOf(operation)) await add(recordKindOf(operation), id);

  if (operations.some(({ type }) => type === 'attendee.erase')) {
    await unitOfWork.flush();
    const written = unitOfWork.db.selectFrom('records').where('seq', '>', seqBefore);
    for (const { kind, id } of await written.select(['kind', 'id']).execute()) await add(kind, id);
  }
  return [...changes.values()];
}
