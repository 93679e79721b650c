import type { AnyColumnField, ColumnField, ImportChoices } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { listColumnPrefix, ownColumns, ownIdHeader } from '../writing/exportTable';
import { answerIn, statusIn } from './cellWords';
import { columnLetters, type Table } from './findTable';
import { afterAllOthers, headerMeaning, type HeaderMeaning } from './headerMeaning';
import { cleanCell, plainWords } from './plainWords';
import { quoted } from './quoted';

export interface Column {
  index: number;
  header: string;
  /** The header, made unique. */
  label: string;
  field: AnyColumnField;
  /** The first values that are not empty. */
  samples: string[];
}

type Candidate = Column & { meaning: HeaderMeaning };

/** Fields to which any number of columns can contribute. */
const sharedFields: AnyColumnField[] = [
  'status',
  'cancelled',
  'paid',
  'checkedIn',
  'extra',
  'ignore',
];
export const nameFields: AnyColumnField[] = ['name', 'firstName', 'lastName'];

const buyerFieldFor: Partial<Record<ColumnField, ColumnField>> = {
  name: 'buyer',
  firstName: 'buyerFirstName',
  lastName: 'buyerLastName',
  email: 'buyerEmail',
};

/** Numbers the second and later uses of a name. */
export function uniqueNames(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let unique = name;
    for (let count = 2; taken.has(unique.toLowerCase()); count++) unique = `${name} (${count})`;
    taken.add(unique.toLowerCase());
    return unique;
  });
}

function* valuesOf({ rows }: Table, index: number): Generator<string> {
  for (const { cells } of rows) {
    const value = cleanCell(cells[index]);
    if (value) yield value;
  }
}

function columnsOf(table: Table): Column[] {
  const headers = table.headers.map((header, index) => header || `Column ${columnLetters(index)}`);
  const labels = uniqueNames(headers);
  return headers.flatMap((header, index) => {
    const samples: string[] = [];
    for (const value of valuesOf(table, index)) if (samples.push(value) === 50) break;
    if (!table.headers[index] && samples.length === 0) return [];
    return [{ index, header, label: labels[index] ?? header, field: 'extra', samples }];
  });
}

/** A header proposes a meaning. What the column holds can still rule it out. */
function fitsItsValues({ meaning, samples, index, header }: Candidate, table: Table): boolean {
  if (meaning.onlyIfUnique) {
    const values = [...valuesOf(table, index)];
    // A column "ID" that counts the rows would name other people in the next export.
    const countsRows =
      plainWords(header) === 'id' && values.every((value, row) => Number(value) === row + 1);
    return values.length > 0 && !countsRows && new Set(values).size > values.length * 0.9;
  }
  if (meaning.field === 'paid' || meaning.field === 'cancelled') {
    // "Paid" and "Refunded" may as well be amounts.
    return (
      samples.every((value) =>
        /\d/.test(value) ? /^[01]$|\d[-/.]\d+[-/.]\d/.test(value) : true,
      ) && samples.some((value) => value !== '0')
    );
  }
  if (meaning.field === 'quantity') return samples.every((value) => /^\d+([.,]0+)?$/.test(value));
  if (meaning.field === 'guests')
    return samples.every(
      (value) => /^\+?\d+([.,]0+)?$/.test(value) || answerIn(value) !== undefined,
    );
  // In Spanish and Italian addresses, the word for "status" is also the word for a state.
  if (/^(estado|etat|stato)$/.test(plainWords(header)))
    return samples.some((value) => statusIn(value));
  return true;
}

/** Decides whose details each column holds, from the other columns that the file has. */
function fieldAmong({ meaning }: Candidate, all: Candidate[]): ColumnField {
  const { field, about } = meaning;
  const isName = (other: HeaderMeaning): boolean => nameFields.includes(other.field);
  const meanings = all.map((candidate) => candidate.meaning);
  if (about === 'buyer') {
    const nobodyElse = !meanings.some((other) => isName(other) && other.about !== 'buyer');
    return nobodyElse ? field : (buyerFieldFor[field] ?? 'extra');
  }
  // Beside "Attendee e-mail", a plain "E-mail" is the buyer's.
  const outranked = meanings.some(
    (other) => other.about === 'attendee' && other.field === field && other.rank < afterAllOthers,
  );
  return about === 'unsaid' && outranked ? (buyerFieldFor[field] ?? 'extra') : field;
}

/** "Name" beside "Vorname" is a family name, and "Nombre" beside "Apellidos" a first name. */
function settleWholeName(columns: Column[], table: Table): void {
  const [whole, first, last] = nameFields.map((field) =>
    columns.find((column) => column.field === field),
  );
  const part = first ?? last;
  if (!whole || !part || (first && last)) return;
  const pairs = table.rows
    .slice(0, 200)
    .map(({ cells }) => [cleanCell(cells[whole.index]), cleanCell(cells[part.index])] as const)
    .filter(([a, b]) => a && b);
  if (
    pairs.filter(([name, piece]) => name !== piece && name.includes(piece)).length * 2 >
    pairs.length
  )
    return;
  if (part.samples.length > 0) whole.field = first ? 'lastName' : 'firstName';
}

function guessFields(columns: Column[], table: Table, taken: Set<AnyColumnField>): void {
  const candidates = columns
    .flatMap((column) => {
      const meaning = headerMeaning(column.header);
      return meaning ? [Object.assign(column, { meaning })] : [];
    })
    .filter((candidate) => fitsItsValues(candidate, table));
  const preference = ({ meaning, samples }: Candidate): number =>
    (samples.length === 0 ? 1e6 : 0) +
    (meaning.about === 'unsaid' && buyerFieldFor[meaning.field] ? 1e4 : 0) +
    meaning.rank;

  for (const candidate of candidates.toSorted((a, b) => preference(a) - preference(b))) {
    let field = fieldAmong(candidate, candidates);
    // A ticket's number that lost to a better code still tells one ticket from another.
    if (taken.has(field) && candidate.meaning.onlyIfUnique) field = 'externalId';
    const isSecondSurname = field === 'lastName' && /segundo|materno/i.test(candidate.header);
    if (taken.has(field) && !sharedFields.includes(field) && !isSecondSurname) continue;
    candidate.field = field;
    if (!isSecondSurname) taken.add(field);
  }
  settleWholeName(columns, table);
}

function assignOwnFields(columns: Column[]): void {
  for (const column of columns) {
    // By label, so that an extra column that is also called "Name" stays an extra.
    const own = ownColumns.find(
      ({ header }) => header.toLowerCase() === column.label.toLowerCase(),
    );
    column.field = own?.field ?? (column.header.startsWith(listColumnPrefix) ? 'ignore' : 'extra');
  }
}

export function isOwnExport({ headers }: Table): boolean {
  return headers.some((header) => header.toLowerCase() === ownIdHeader.toLowerCase());
}

/** The column that a user means by a name, which they may have typed in another case. */
export function columnNamed(columns: Pick<Column, 'label'>[], name: string): number {
  const exact = columns.findIndex(({ label }) => label === name);
  return exact === -1
    ? columns.findIndex(({ label }) => plainWords(label) === plainWords(name))
    : exact;
}

export function labelsOf(table: Table): string[] {
  return columnsOf(table).map(({ label }) => label);
}

export function mapColumns(table: Table, chosen: ImportChoices['columns']): Column[] {
  const columns = columnsOf(table);
  const settled = new Set<Column>();
  for (const [name, field] of Object.entries(chosen)) {
    const column = columns[columnNamed(columns, name)];
    if (!column) {
      const labels = columns.map(({ label }) => quoted(label));
      throw new FoyerError(
        'invalid',
        message('problem.file.noSuchColumn', { column: name, columns: labels }),
        {
          field: 'columns',
        },
      );
    }
    settled.add(Object.assign(column, { field }));
  }
  const open = columns.filter((column) => !settled.has(column));
  if (isOwnExport(table)) assignOwnFields(open);
  else guessFields(open, table, new Set([...settled].map(({ field }) => field)));
  return columns;
}
