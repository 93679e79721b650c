import type { AttendeePatch, TicketStatus } from '#shared/attendees/attendee';
import { importLimits } from '#shared/imports/importOptions';
import { clipText } from '#shared/protocol/repairs';
import { isPlaceholder, parseYesNo } from '../../vocabulary/cellWords';
import { headingMeaning } from '../../vocabulary/phrases';
import { cleanCell } from '../../vocabulary/plainWords';
import { guestNumberOf, guestPartOf, isAnswer, type GuestPart } from '../columns/guestColumns';
import { headerMentions, type Column } from '../table/column';
import type { Row } from '../table/table';
import { worseStatus } from './ticket';

export type Guest = Pick<AttendeePatch, 'name' | 'email' | 'status'>;

export const countIn = (cell?: string | null): number =>
  cell ? parseInt(cell, 10) || Number(parseYesNo(cell) ?? 0) : 0;

/** "Ada Quill, Bo Marsh & Cy" is three people, but "Quill, Ada" is one. */
function namesIn(cell: string): string[] {
  return cell
    .split(/[;\n&/+、](?![^(]*\))| (?:and|und|et) (?![^(]*\))/)
    .flatMap((part) => {
      const pieces = part.split(/,(?![^(]*\))/).map((piece) => piece.trim());
      return pieces.length === 2 && !pieces[0]?.includes(' ') ? part.trim() : pieces;
    })
    .filter((name) => /\p{L}/u.test(name));
}

function statusOfAnswer(cell: string, column: Column): TicketStatus | undefined {
  const answer = parseYesNo(cell);
  if (answer !== false) return answer ? undefined : headingMeaning(cell);
  return headerMentions(column, 'paid') ? 'pending' : 'cancelled';
}

/** Returns a function that gives the guests in a host's row: those it names, and then those it only counts. */
export function createGuestReader(all: Column[]): (row: Row) => Guest[] {
  const columns = all
    .filter(({ field }) => field === 'guests')
    .map((column) => ({ column, part: guestPartOf(column), number: guestNumberOf(column) }));
  const numbers = [...new Set(columns.map(({ number }) => number))];

  return ({ cells }) => {
    if (columns.length === 0) return [];
    const filled = columns.flatMap((each) => {
      const cell = cleanCell(cells[each.column.index]);
      return cell && !isPlaceholder(cell) ? { ...each, cell } : [];
    });
    const guests = numbers.flatMap((number): Guest[] => {
      const own = filled.filter((each) => each.number === number);
      const textsOf = (wanted: GuestPart): string[] =>
        own.flatMap(({ part, cell }) =>
          part === wanted && parseYesNo(cell) === undefined && !/^\+?\d/.test(cell) ? cell : [],
        );
      const inParts = [...textsOf('firstName'), ...textsOf('lastName')].join(' ');
      const names = inParts ? [inParts] : textsOf('name').flatMap(namesIn);
      const answered = filled
        .filter((each) => each.part === 'answer' && [number, ''].includes(each.number))
        .map(({ cell, column }) => statusOfAnswer(cell, column))
        .reduce(worseStatus, undefined);
      const email = names.length === 1 && textsOf('email').find((cell) => cell.includes('@'));
      return names.map((text) => {
        const [before = '', remark] = text.split(/[()]/);
        const name = before.trim() || text;
        const status = worseStatus(answered, headingMeaning(remark ?? name));
        return { name: clipText(name), status, ...(email && { email: clipText(email) }) };
      });
    });
    const counts = filled.map(({ cell, column }) =>
      isAnswer(cell) && !headerMentions(column, 'paid', 'status') ? countIn(cell) : 0,
    );
    const nameless = Math.min(Math.max(0, ...counts), importLimits.ticketsPerRow) - guests.length;
    return [...guests, ...Array.from({ length: nameless }, () => ({}))];
  };
}
