import type { AnyColumnField, ColumnField } from '#shared/imports/importOptions';
import { cleanCell } from '../../vocabulary/plainWords';
import { statusIn } from '../../vocabulary/statusWords';
import {
  isFilled,
  nameFields,
  headerMentions,
  statusFields,
  valuesOf,
  type Column,
} from '../table/column';
import { fitsValues } from './fitsValues';
import { headerMeanings, type HeaderMeaning } from '../table/headerMeaning';
import type { Table } from '../table/table';

interface Candidate extends HeaderMeaning {
  column: Column;
}

/** Fields to which any number of columns can contribute. */
const sharedFields: AnyColumnField[] = [
  ...statusFields,
  'checkedIn',
  'nameReading',
  'alert',
  'extra',
];

const buyerFieldFor: Partial<Record<ColumnField, ColumnField>> = {
  name: 'buyer',
  firstName: 'buyerFirstName',
  lastName: 'buyerLastName',
  email: 'buyerEmail',
};

function candidateFor(column: Column, table: Table, all: Column[]): Candidate | undefined {
  const meaning = headerMeanings(column.header).find(
    (each) => each.isExact && fitsValues(each, column, table, all),
  );
  if (meaning?.about !== 'guest') return meaning && { ...meaning, column };
  // A "Guest name" that only some rows have is a companion's.
  const isInMostRows = [...valuesOf(table, column.index)].length > table.rows.length * 0.9;
  return { ...meaning, column, about: isInMostRows ? 'attendee' : 'guest' };
}

/** Decides from the other filled columns whether a column is the attendee's or the buyer's. */
function fieldAmong({ field, about }: Candidate, filled: Candidate[]): ColumnField {
  const buyers = buyerFieldFor[field] ?? 'extra';
  if (about === 'buyer') {
    const namesAttendees = filled.some(
      (other) => nameFields.includes(other.field) && other.about !== 'buyer',
    );
    return namesAttendees ? buyers : field;
  }
  // Beside "Attendee e-mail", a plain "E-mail" is the buyer's.
  const attendees = filled.flatMap((other) =>
    other.about === 'attendee' && !other.onlyIf && !/\d/.test(other.column.header)
      ? other.field
      : [],
  );
  const isOutranked =
    attendees.includes(field) ||
    (field === 'name' && attendees.includes('firstName') && attendees.includes('lastName'));
  return about === 'unsaid' && isOutranked ? buyers : field;
}

/** Values that fit the field only poorly: a check code of four digits, or the types "paid" and "free". */
function isPoorFit({ column: { samples }, field }: Candidate): boolean {
  if (field === 'ticketCode') return samples.every(({ length }) => length < 5);
  return (
    field === 'ticketType' && samples.every((cell) => statusIn(cell) ?? /^ticket$/i.test(cell))
  );
}

function rankOf(candidate: Candidate): number {
  const { column, about, rank, onlyIf } = candidate;
  const isPlain = !onlyIf && !/\d/.test(column.header);
  const byOwner = about === 'attendee' && isPlain ? 0 : about === 'guest' ? 2 : 1;
  return (
    Number(!isFilled(column)) * 1e6 + Number(isPoorFit(candidate)) * 1e5 + byOwner * 1e4 + rank
  );
}

/** "Name" beside "Vorname" is a family name, and "Nombre" beside "Apellidos" a first name. */
function reclassifyWholeName(columns: Column[], table: Table, fields: AnyColumnField[]): void {
  const [whole, first, last] = fields.map((field) =>
    columns.find((column) => column.field === field && isFilled(column)),
  );
  const part = first ?? last;
  if (!whole || !part || (first && last) || headerMentions(whole, 'fullName')) return;
  const pairs = table.rows
    .slice(0, 200)
    .map(({ cells }) => [cleanCell(cells[whole.index]), cleanCell(cells[part.index])] as const)
    .filter(([a, b]) => a && b);
  const holding = pairs.filter(([name, piece]) => name !== piece && name.includes(piece));
  if (holding.length * 2 <= pairs.length) whole.field = fields[first ? 2 : 1] ?? whole.field;
}

/** Assigns each `unmapped` column the field that its header names, if its values fit that field. */
export function assignByHeaders(unmapped: Column[], all: Column[], table: Table): void {
  const taken = new Set(all.map(({ field }) => field));
  const candidates = unmapped.flatMap((column) => candidateFor(column, table, all) ?? []);
  const filled = candidates.filter(({ column }) => isFilled(column));
  const hasNames = filled.some(
    ({ field, about, onlyIf }) => nameFields.includes(field) && about !== 'buyer' && !onlyIf,
  );

  for (const candidate of candidates.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const { column, onlyIf } = candidate;
    let field = fieldAmong(candidate, filled);
    // Beside first and last names, a handle or a companion must not become the whole name.
    const isLesserName = onlyIf ?? candidate.about === 'guest';
    if (field === 'name' && hasNames && isLesserName && taken.has('lastName')) continue;
    // When a better column has become the ticket code, a unique ticket number still serves as the
    // external id.
    if (taken.has(field) && onlyIf === 'unique') field = 'externalId';
    const isSecondSurname = headerMentions(column, 'secondLastName');
    if (taken.has(field) && !sharedFields.includes(field) && !isSecondSurname) continue;
    column.field = field;
    if (!isSecondSurname) taken.add(field);
  }
  reclassifyWholeName(unmapped, table, nameFields);
  reclassifyWholeName(unmapped, table, ['buyer', 'buyerFirstName', 'buyerLastName']);
}
