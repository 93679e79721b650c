import type { SourceDraft } from '#shared/sources/source';

/** The shop's check-in list that the organiser has named, or else the likeliest. */
export function chosenList<List extends { id: string; name: string }>(
  lists: List[],
  { list }: SourceDraft,
): List | undefined {
  return list === undefined ? lists[0] : lists.find(({ id, name }) => id === list || name === list);
}
