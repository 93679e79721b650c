import { isAbout, onlyPersonIn, overrulableIn } from '../../verdict/outcome';
import { followRows, move, pointAt, tick } from './cursor';
import {
  aimOf,
  emptySearch,
  hasText,
  outcomeOf,
  type Desk,
  type Request,
  type Search,
} from './desk';
import { andThen, type DeskEvent, type Next } from './events';
import { ask, takeAnswer, withVerdict } from './requests';

function search(desk: Desk, change: Partial<Search>): Next {
  const next = { ...desk.search, ...change };
  const card =
    desk.card?.kind === 'question' && !hasText(next) && hasText(desk.card.search)
      ? null
      : desk.card;
  return [{ ...desk, search: next, card, moves: [] }, { do: 'fetch-rows' }];
}

const admit = (desk: Desk, ids: string[]): Next =>
  ask(desk, { kind: 'people', ids, overrule: [], companions: [] });

function enter(desk: Desk, at: number, readings: string[]): Next {
  const aim = aimOf(desk);
  if (at < desk.deafUntil || aim.at === 'nobody') return [desk];
  if (aim.at !== 'text') return admit(desk, aim.ids);
  return ask(desk, { kind: 'typed', query: desk.search.query, shownId: aim.shownId, readings });
}

/** The verdict's main button: admits whoever was stopped despite what it shows, or else their companions. */
function goOn(desk: Desk): Next {
  const outcome = outcomeOf(desk);
  if (!outcome) return [desk];
  const { companions } = outcome;
  const { ids, reasons } = overrulableIn(outcome);
  if (ids.length > 0) return ask(desk, { kind: 'people', ids, overrule: reasons, companions });
  return companions.length > 0
    ? admit(
        desk,
        companions.map(({ id }) => id),
      )
    : [desk];
}

function askForPersonOnVerdict(desk: Desk, request: (id: string) => Request): Next {
  const outcome = outcomeOf(desk);
  const attendee = outcome && !outcome.isLookUp ? onlyPersonIn(outcome) : undefined;
  return attendee ? ask(desk, request(attendee.id)) : [desk];
}

function escape(desk: Desk): Next {
  const [cleared, ...effects] = desk.search.query
    ? search(desk, { query: '' })
    : [{ ...desk, card: null, moves: [], ticks: { ids: [], query: '' } }];
  return [cleared, ...effects, { do: 'focus-search' }];
}

/** Takes someone who was deleted or erased out of everything that names them. */
function without(desk: Desk, id: string): Desk {
  const { card, cursor, ticks } = desk;
  const named = card?.kind === 'verdict' ? card.outcome.companions : (card?.doubt.candidates ?? []);
  const isOnCard =
    named.some((each) => each.id === id) || (card?.kind === 'verdict' && isAbout(card.outcome, id));
  return {
    ...desk,
    card: isOnCard ? null : card,
    cursor: cursor?.attendee?.id === id ? { ...cursor, attendee: null } : cursor,
    ticks: { ...ticks, ids: ticks.ids.filter((other) => other !== id) },
    shown: desk.shown?.id === id ? null : desk.shown,
    latest: desk.latest.filter(({ attendee }) => attendee.id !== id),
    handedOut: desk.handedOut.filter(({ attendee }) => attendee.id !== id),
  };
}

function handle(desk: Desk, event: DeskEvent): Next {
  const listening = { ...desk, deafUntil: 0 };
  switch (event.type) {
    case 'search':
      return search(listening, event.change);
    case 'move':
      return [move(listening, event.move)];
    case 'point':
      return [pointAt({ ...listening, moves: [] }, event.attendee), { do: 'focus-search' }];
    case 'tick':
      return tick(listening, event.id);
    case 'untick-all':
      return [{ ...desk, ticks: { ids: [], query: '' } }];
    case 'enter':
      return enter(desk, event.at, event.readings);
    case 'choose':
      return admit(desk, event.ids);
    case 'go-on':
      return goOn(desk);
    case 'book':
      return askForPersonOnVerdict(desk, (id) => ({ kind: 'book', id }));
    case 'hand-out':
      return askForPersonOnVerdict(desk, (id) => ({ kind: 'hand-out', id, listId: event.listId }));
    case 'scan':
      return ask(desk, { kind: 'scan', readings: event.readings });
    case 'undo':
      return ask(desk, { kind: 'undo', passed: event.passed });
    case 'redo':
      return ask(desk, { kind: 'redo', passed: event.passed });
    case 'escape':
      return escape(desk);
    case 'set-mode':
      return [{ ...listening, isLookingUp: event.isLookingUp }];
    case 'dismiss':
      return [!event.card || event.card === desk.card ? { ...desk, card: null } : desk];
    case 'reveal': {
      const [cleared] = search({ ...desk, cursor: null, card: null }, emptySearch);
      const revealed = { ...cleared, shown: event.attendee };
      return event.outcome ? withVerdict(revealed, event.outcome) : [revealed];
    }
    case 'listed': {
      // After a failed search, the rows on screen are an earlier one's, and must not keep the cursor.
      const cursor = { search: desk.search, attendee: null, isByHand: false };
      return [event.page ? { ...desk, page: event.page } : { ...desk, cursor, moves: [] }];
    }
    case 'answered':
      return takeAnswer(desk, event.answer, event.at);
    case 'refreshed':
      return [desk.shown?.id === event.id ? { ...desk, shown: event.attendee } : desk];
    case 'removed':
      return [without(desk, event.id)];
  }
}

/**
 * The desk's state machine. Whatever the order of events, each scan gets one card of its own, and nobody is
 * admitted but those whom `aimOf` or a button showed.
 */
export function step(desk: Desk, event: DeskEvent): Next {
  return andThen(handle(desk, event), followRows);
}
