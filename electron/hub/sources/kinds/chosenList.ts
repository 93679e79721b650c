import type { SourceDraft } from '#shared/sources/source';

/** The shop's check-in list that the organiser named, or the first list if none was named. */
export function chosenList<List extends { id: string; name: string }>(
  lists: List[],
  { list }: SourceDraft,
): List | undefined {
  return list === undefined ? lists[0] : lists.find(({ id, name }) => id === list || name === list);
}
