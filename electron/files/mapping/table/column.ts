import type { AnyColumnField } from '#shared/imports/importOptions';
import { isPlaceholder } from '../../vocabulary/cellWords';
import { headerWords, type HeaderWords } from '../../vocabulary/headerWords';
import { cleanCell, plainWords } from '../../vocabulary/plainWords';
import type { Concept } from '../../vocabulary/vocabulary';
import { columnLetters, type Table } from './table';

export interface Column {
  index: number;
  header: string;
  words: HeaderWords;
  /** The header, made unique. */
  label: string;
  field: AnyColumnField;
  /** The column's first distinct non-empty values. */
  samples: string[];
  /** Whether any of the column's cells is empty. */
  hasGaps: boolean;
}

const maxSamples = 200;

export const nameFields: AnyColumnField[] = ['name', 'firstName', 'lastName'];

/** The fields that decide whether a ticket is valid. */
export const statusFields: AnyColumnField[] = [
  'status',
  'cancelled',
  'valid',
  'paid',
  'approved',
  'pending',
];

export const headerMentions = ({ words }: Column, ...concepts: Concept[]): boolean =>
  concepts.some((concept) => words.concepts.has(concept));

export const isFilled = ({ samples }: Column): boolean => samples.length > 0;

export const shareOf = (values: string[], test: (value: string) => unknown): number =>
  values.filter(test).length / Math.max(1, values.length);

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

export function* valuesOf({ rows }: Table, index: number): Generator<string> {
  for (const { cells } of rows) {
    const value = cleanCell(cells[index]);
    if (value && !isPlaceholder(value)) yield value;
  }
}

/** The different values of a column, up to `max` of them. */
export function distinctValues(table: Table, index: number, max: number): string[] {
  const seen = new Set<string | undefined>();
  const values = new Set<string>();
  for (const { cells } of table.rows) {
    if (seen.size === seen.add(cells[index]).size) continue;
    const value = cleanCell(cells[index]);
    if (value && !isPlaceholder(value) && values.add(value).size === max) break;
  }
  return [...values];
}

export function isUnique(table: Table, { index }: Column): boolean {
  const values = [...valuesOf(table, index)];
  return values.length > 0 && new Set(values).size > values.length * 0.9;
}

/** The table's columns, each kept as a detail until it is given a meaning. */
export function columnsOf(table: Table): Column[] {
  const headers = table.headers.map((header, index) => header || `Column ${columnLetters(index)}`);
  const labels = uniqueNames(headers);
  return headers.flatMap((header, index) => {
    const samples = distinctValues(table, index, maxSamples);
    if (!table.headers[index] && samples.length === 0) return [];
    const words = headerWords(table.headers[index] ?? '');
    const hasGaps = table.rows.some(({ cells }) => !cells[index]?.trim());
    const label = labels[index] ?? header;
    return [{ index, header, words, label, field: 'extra', samples, hasGaps }];
  });
}

/** The column that a user means by a name, which they may have typed in another case. */
export function columnNamed(columns: Column[], name: string): Column | undefined {
  return (
    columns.find(({ label }) => label === name) ??
    columns.find(({ label }) => plainWords(label) === plainWords(name))
  );
}
