import { message } from '#shared/messages/message';
import type { ShopList, SourceDraft } from '#shared/sources/source';
import { ShopFailure } from '../shopClient';

/** The main entrance's list is likely to have the most tickets, and among equals to have been made first. */
export const likeliestFirst = <List extends { id: string }>(
  lists: List[],
  ticketCountOf: (list: List) => number,
): List[] =>
  lists.toSorted((a, b) => ticketCountOf(b) - ticketCountOf(a) || Number(a.id) - Number(b.id));

/** The shop's check-in list that the organiser named, or the first list if none was named. */
export function chosenList<List extends ShopList>(
  lists: List[],
  { list }: SourceDraft,
): List | undefined {
  return list === undefined ? lists[0] : lists.find(({ id, name }) => id === list || name === list);
}

/** The organiser is asked to connect again, since that is where another list is chosen. */
export const listIsGone = (shop: string): ShopFailure =>
  new ShopFailure(message('source.failure.noList', { shop }), { needsKey: true });
