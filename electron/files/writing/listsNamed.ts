import type { CheckInList } from '#shared/checkIn/checkInList';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';

/** The list with this id or name, or without one, every list. */
export function listsNamed(lists: CheckInList[], wanted: string | undefined): CheckInList[] {
  if (wanted === undefined) return lists;
  const named = lists.filter(({ name }) => name === wanted);
  const list =
    lists.find(({ id }) => id === wanted) ?? named.find(({ archived }) => !archived) ?? named[0];
  if (list) return [list];
  const reason = message('problem.export.noSuchList', {
    list: wanted,
    lists: lists.map(({ name }) => name),
  });
  throw new FoyerError('invalid', reason, { field: 'listId' });
}
