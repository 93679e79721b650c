import type { Attendee } from '#shared/attendees/attendee';
import type { ValueFilter } from '#shared/attendees/fieldValues';
import type { AttendeeFilter } from '#shared/counts/tallies';
import type { ListedAttendee, ListPage, ListQuery, TypedText } from '#shared/screens/attendeeList';
import type { Doubt } from '#shared/screens/checkInResult';
import type { Outcome, Passed } from '../../verdict/outcome';

// Everything that decides whom a key admits, as one value. The screen draws it and `step` changes it.
// The cursor, the ticks and the card each name the search that they belong to. A scan's keys pass
// through the search field and are taken out again, so they leave all three as they were.

export interface Search {
  query: string;
  filter: AttendeeFilter;
  ticketType: string | null;
  having: ValueFilter[];
}

export type Page = ListPage & ListQuery;

/** What stands beside the list, with the search at the moment when it was put up. */
export type Card = { search: Search } & (
  | { kind: 'verdict'; outcome: Outcome; isOfScan: boolean }
  // `chosen` is the index of the candidate whom Enter admits.
  | { kind: 'question'; doubt: Doubt; query: string; chosen: number | null }
);

/** A step of the cursor. `firstInView` is the row that it starts at, if it is on none. */
export interface Move {
  step: number;
  ticks: boolean;
  firstInView: number;
  /** The row that it leads to, while that is being fetched. */
  target?: number;
}

export type Request =
  | { kind: 'scan'; readings: string[] }
  | ({ kind: 'typed' } & TypedText)
  | { kind: 'people'; ids: string[]; overrule: string[]; companions: Attendee[] }
  | { kind: 'book'; id: string }
  | { kind: 'hand-out'; id: string; listId: string }
  // Without `passed`, it takes back the latest check-in at the time when its turn comes.
  | { kind: 'undo'; passed?: Passed[] }
  | { kind: 'redo'; passed: Passed[] };

/** A request, with the search and the mode in which it was made. */
export type Waiting = Request & { search: Search; isLookUp: boolean };

export interface Desk {
  search: Search;
  /** The rows on screen. They are an earlier search's until this one's have come. */
  page: Page | null;
  /** A search puts the cursor on its best match, or on nobody. */
  cursor: { search: Search; attendee: ListedAttendee | null; isByHand: boolean } | null;
  /** Moves that wait for rows. */
  moves: Move[];
  /** `query` is what stood in the search field at the latest tick. */
  ticks: { ids: string[]; query: string };
  card: Card | null;
  /** The attendee in the details pane: as their row has them, until their whole record has come. */
  shown: ListedAttendee | Attendee | null;
  /** Not saved, so that a desk never starts in look-up mode, which records nothing. */
  isLookingUp: boolean;
  /** The station is working on the first. One at a time keeps the answers in order. */
  requests: Waiting[];
  /** The latest check-ins at this desk, for Ctrl+Z. */
  latest: Passed[];
  /** What has been handed out under the latest verdict. Ctrl+Z takes these back first, one by one. */
  handedOut: Passed[];
  /** Until this time, Enter is key bounce or a scanner's line feed. Any other key ends the wait. */
  deafUntil: number;
}

export const emptySearch: Search = { query: '', filter: 'all', ticketType: null, having: [] };

export const idleDesk: Desk = {
  search: emptySearch,
  page: null,
  cursor: null,
  moves: [],
  ticks: { ids: [], query: '' },
  card: null,
  shown: null,
  isLookingUp: false,
  requests: [],
  latest: [],
  handedOut: [],
  deafUntil: 0,
};

export const isSameSearch = (a: Search, b: Pick<ListQuery, keyof Search>): boolean =>
  a.query === b.query &&
  a.filter === b.filter &&
  a.ticketType === b.ticketType &&
  JSON.stringify(a.having) === JSON.stringify(b.having);

export const hasText = ({ query }: Search): boolean => query.trim() !== '';

/** The question, as long as nothing has been typed since it was asked. */
export function openQuestionOf({ card, search }: Desk): (Card & { kind: 'question' }) | undefined {
  return card?.kind === 'question' && isSameSearch(search, card.search) ? card : undefined;
}

export const outcomeOf = ({ card }: Desk): Outcome | undefined =>
  card?.kind === 'verdict' ? card.outcome : undefined;

/** The id of the highlighted row. It stays while the next rows are fetched, so that it does not flicker. */
export function cursorIdOf(desk: Desk): string | undefined {
  const { cursor, search } = desk;
  const question = openQuestionOf(desk);
  if (question) return question.doubt.candidates[question.chosen ?? -1]?.id;
  const isVisible = cursor && (hasText(search) || isSameSearch(search, cursor.search));
  return isVisible ? cursor.attendee?.id : undefined;
}

export type Aim =
  | { at: 'nobody' }
  | { at: 'ticks'; ids: string[] }
  | { at: 'cursor'; ids: [string] }
  | { at: 'text'; shownId: TypedText['shownId'] };

/** Whom Enter means. The screen marks them by this too, so the two cannot differ. */
export function aimOf(desk: Desk): Aim {
  const { search, ticks } = desk;
  const id = cursorIdOf(desk);
  const cursor = desk.cursor && isSameSearch(search, desk.cursor.search) ? desk.cursor : undefined;
  if (desk.moves.length > 0) return { at: 'nobody' };
  if (openQuestionOf(desk)) return id ? { at: 'cursor', ids: [id] } : { at: 'nobody' };
  if (ticks.ids.length > 0 && (!hasText(search) || search.query === ticks.query))
    return { at: 'ticks', ids: ticks.ids };
  if (id && cursor?.isByHand) return { at: 'cursor', ids: [id] };
  return hasText(search) ? { at: 'text', shownId: cursor && (id ?? null) } : { at: 'nobody' };
}
