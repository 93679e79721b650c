import type { AnyColumnField, ColumnField } from '#shared/imports/importOptions';
import { answerIn } from '../../vocabulary/cellWords';
import { statusIn } from '../../vocabulary/statusWords';
import type { Concept } from '../../vocabulary/vocabulary';
import { isAddress, isMoment, isUuid, looksLikeCode, looksLikeName } from '../table/cellShapes';
import {
  isFilled,
  isUnique,
  nameFields,
  shareOf,
  speaksOf,
  valuesOf,
  type Column,
} from '../table/column';
import { isTime } from './fitsValues';
import { headerMeanings } from '../table/headerMeaning';
import type { Table } from '../table/table';

const speaksOnlyOf = ({ words }: Column, ...allowed: Concept[]): boolean =>
  [...words.concepts].every((concept) => allowed.includes(concept));

const mayMean = ({ header }: Column, wanted: ColumnField): boolean =>
  headerMeanings(header).some(({ field, about }) => field === wanted && about !== 'buyer');

export const holdsNames = ({ samples }: Column): boolean =>
  shareOf(
    samples,
    (cell) => looksLikeName(cell) && answerIn(cell) === undefined && !statusIn(cell),
  ) > 0.8;

function holdsAddresses(column: Column): boolean {
  return (
    shareOf(column.samples, isAddress) > 0.8 &&
    speaksOnlyOf(column, 'email', 'address', 'id', 'attendee', 'guest', 'role', 'userName')
  );
}

const codeConcepts: Concept[] = [
  ...(['ticket', 'code', 'barcode', 'id', 'number'] as const),
  ...(['confirmation', 'checkIn', 'registration', 'voucher'] as const),
];

/** Unique, of about one length, in nearly every row, and under a header that names nothing else. */
function holdsCodes(column: Column, table: Table): boolean {
  const { samples } = column;
  const lengths = samples.map(({ length }) => length);
  // Digits alone may be a telephone number, unless the header calls them a ticket's or a code.
  const isNamed = speaksOf(column, 'ticket', 'code', 'barcode');
  const isMixed = (cell: string): boolean => /\d/.test(cell) && /[a-z]/i.test(cell);
  return (
    speaksOnlyOf(column, ...codeConcepts) &&
    // A voucher that only some rows have is a discount.
    !(speaksOf(column, 'voucher') && column.hasGaps) &&
    samples.every(looksLikeCode) &&
    Math.max(...lengths) - Math.min(...lengths) <= 1 &&
    (isNamed || shareOf(samples, isMixed) > 0.6 || samples.every((cell) => cell.length > 13)) &&
    [...valuesOf(table, column.index)].length > table.rows.length / 2 &&
    isUnique(table, column)
  );
}

function holdsArrivals(column: Column): boolean {
  return (
    (speaksOf(column, 'checkIn') ||
      (speaksOf(column, 'presence') && column.samples.every(isMoment))) &&
    mayMean(column, 'checkedIn') &&
    !speaksOf(column, 'not', 'id', 'desk', 'cancel') &&
    column.samples.every((cell) => answerIn(cell) !== undefined || isTime(cell) || statusIn(cell))
  );
}

/** Gives the fields that no header has claimed to the `open` columns whose values fit them. */
export function assignByValues(open: Column[], all: Column[], table: Table): void {
  const has = (...fields: AnyColumnField[]): boolean =>
    all.some((column) => fields.includes(column.field) && isFilled(column));
  const left = (): Column[] => open.filter((each) => each.field === 'extra' && isFilled(each));
  function give(field: ColumnField, column: Column | undefined): void {
    if (!column || has(field)) return;
    for (const empty of open) if (empty.field === field) empty.field = 'extra';
    column.field = field;
  }

  // "Name as it should appear", and then a nickname, where there is no other name.
  if (!has(...nameFields)) {
    for (const field of ['firstName', 'lastName', 'name'] as const) {
      const [only, another] = left().filter((each) => mayMean(each, field) && holdsNames(each));
      if (!another && !(field === 'name' && has('lastName'))) give(field, only);
    }
  }
  if (!has(...nameFields)) {
    give(
      'name',
      open.find((each) => each.field === 'preferredName' && isFilled(each)),
    );
  }
  give('email', left().find(holdsAddresses));
  const isTicketType = (column: Column): boolean =>
    speaksOf(column, 'ticket') && speaksOf(column, 'type') && !speaksOf(column, 'id', 'price');
  give(
    'ticketType',
    left().find((column) => isTicketType(column) && mayMean(column, 'ticketType')),
  );
  for (const column of left().filter(holdsArrivals)) column.field = 'checkedIn';

  if (!has('ticketCode')) {
    const coded = left().filter((column) => holdsCodes(column, table));
    const isTicketsUuid = (column: Column): boolean =>
      column.field === 'externalId' &&
      speaksOnlyOf(column, 'id') &&
      shareOf(column.samples, isUuid) === 1;
    give(
      'ticketCode',
      coded.find((column) => speaksOf(column, 'ticket', 'code', 'barcode')) ??
        coded[0] ??
        open.find(isTicketsUuid),
    );
  }

  // In another scanner's log, the one plain time is that of the scan.
  if (!has(...nameFields, 'checkedIn')) {
    const [only, another] = left().filter(
      (each) =>
        speaksOnlyOf(each, 'time') && each.words.unknown === 0 && each.samples.every(isTime),
    );
    if (!another) give('checkedIn', only);
  }
}
