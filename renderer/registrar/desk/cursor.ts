import { maxSelected, type ListedAttendee } from '#shared/screens/attendeeList';
import { isAbout } from '../../verdict/outcome';
import {
  cursorIdOf,
  hasText,
  isSameSearch,
  openQuestionOf,
  type Card,
  type Desk,
  type Move,
  type Page,
} from './desk';
import { andThen, type Next } from './events';

// How the cursor and the ticks follow the registrar and the rows.

export function tick(desk: Desk, id: string): Next {
  const { ids } = desk.ticks;
  const isTicked = ids.includes(id);
  if (!isTicked && ids.length >= maxSelected) return [desk, { do: 'say', what: 'too-many-ticks' }];
  const ticks = {
    ids: isTicked ? ids.filter((other) => other !== id) : [...ids, id],
    query: isTicked ? desk.ticks.query : desk.search.query,
  };
  return [{ ...desk, ticks, card: desk.card?.kind === 'question' ? null : desk.card }];
}

/** Whom the details show for this row. A whole record that is there already stays. */
const shownFor = (row: ListedAttendee, { shown }: Desk): Desk['shown'] =>
  shown?.id === row.id ? shown : row;

/** Puts the cursor on someone. A verdict on anyone else goes, or it would be taken for theirs. */
export function pointAt(desk: Desk, attendee: ListedAttendee): Desk {
  const { card, search } = desk;
  const shown = shownFor(attendee, desk);
  const question = openQuestionOf(desk);
  const chosen = question?.doubt.candidates.findIndex(({ id }) => id === attendee.id) ?? -1;
  if (question && chosen !== -1) return { ...desk, shown, card: { ...question, chosen } };
  const stays =
    card?.kind === 'verdict' && (card.outcome.failure || isAbout(card.outcome, attendee.id));
  return {
    ...desk,
    shown,
    cursor: { search, attendee, isByHand: true },
    card: stays ? card : null,
  };
}

const clamp = (index: number, count: number): number => Math.max(0, Math.min(count - 1, index));

export function move(desk: Desk, wanted: Move): Desk {
  const question = openQuestionOf(desk);
  if (!question || wanted.ticks) return { ...desk, moves: [...desk.moves, wanted] };
  const { candidates } = question.doubt;
  const index = question.chosen === null ? 0 : question.chosen + wanted.step;
  const candidate = candidates[clamp(index, candidates.length)];
  return candidate ? pointAt(desk, candidate) : desk;
}

/** Makes the waiting moves, as far as the rows reach. */
function makeMoves(desk: Desk, page: Page): Next {
  const [next, ...moves] = desk.moves;
  if (!next || page.total === 0) return [{ ...desk, moves: [] }];
  const id = cursorIdOf(desk);
  const at = page.rows.findIndex(({ attendee }) => attendee.id === id);
  const wanted = next.target ?? (at === -1 ? next.firstInView : page.offset + at + next.step);
  const index = clamp(wanted, page.total);
  const row = page.rows[index - page.offset];
  if (!row) {
    const waiting: Desk = { ...desk, moves: [{ ...next, target: index }, ...moves] };
    return next.target === index ? [waiting] : [waiting, { do: 'scroll', index }];
  }

  // With no cursor yet, a move that ticks first has to find its row.
  if (next.ticks && at === -1 && next.target === undefined)
    return makeMoves(pointAt(desk, row.attendee), page);
  const moved = andThen(next.ticks && id ? tick(desk, id) : [desk], (ticked) => [
    { ...pointAt(ticked, row.attendee), moves },
    { do: 'scroll', index },
  ]);
  return andThen(moved, (after) => makeMoves(after, page));
}

/** Whether a card stays up when the rows for this desk's search come. */
function outlastsSearch(card: Card, { search }: Desk): boolean {
  if (isSameSearch(search, card.search)) return true;
  if (card.kind === 'question') return false;
  // Someone's scan has come in the middle of a name, and the registrar types on.
  const hasInterrupted =
    card.isOfScan && hasText(card.search) && search.query.startsWith(card.search.query);
  return !hasText(search) || hasInterrupted || card.outcome.failure !== undefined;
}

function withBestMatch(desk: Desk, page: Page): Desk {
  const { search } = desk;
  // With nothing typed there is no best match, so a stray Enter admits nobody.
  const best = (hasText(search) && page.offset === 0 && page.rows[0]?.attendee) || null;
  const card = desk.card && outlastsSearch(desk.card, desk) ? desk.card : null;
  return {
    ...desk,
    card,
    cursor: { search, attendee: best, isByHand: false },
    shown: best && !card ? shownFor(best, desk) : desk.shown,
  };
}

/** Does what waited for the rows of the current search, if they are there. */
export function followRows(desk: Desk): Next {
  const { page, search, cursor } = desk;
  if (!page || !isSameSearch(search, page)) return [desk];
  const placed = cursor && isSameSearch(search, cursor.search) ? desk : withBestMatch(desk, page);
  return placed.moves.length > 0 ? makeMoves(placed, page) : [placed];
}
