import type { AnyColumnField, ColumnField } from '#shared/imports/importOptions';
import { parseYesNo } from '../../vocabulary/cellWords';
import { statusIn } from '../../vocabulary/statusWords';
import type { Concept } from '../../vocabulary/vocabulary';
import { isAddress } from '#shared/protocol/fields';
import { isDateTime, isUuid, looksLikeCode, looksLikeName } from '../table/cellShapes';
import {
  isFilled,
  isUnique,
  nameFields,
  shareOf,
  headerMentions,
  valuesOf,
  type Column,
} from '../table/column';
import { isTime } from './fitsValues';
import { headerMeanings, isRoleHeader } from '../table/headerMeaning';
import type { Table } from '../table/table';

const headerMentionsOnly = ({ words }: Column, ...allowed: Concept[]): boolean =>
  [...words.concepts].every((concept) => allowed.includes(concept));

const mayMean = ({ header }: Column, wanted: ColumnField): boolean =>
  headerMeanings(header).some(({ field, about }) => field === wanted && about !== 'buyer');

export const holdsNames = ({ samples }: Column): boolean =>
  shareOf(
    samples,
    (cell) => looksLikeName(cell) && parseYesNo(cell) === undefined && !statusIn(cell),
  ) > 0.8;

function holdsAddresses(column: Column): boolean {
  return (
    shareOf(column.samples, isAddress) > 0.8 &&
    headerMentionsOnly(column, 'email', 'address', 'id', 'attendee', 'guest', 'role', 'userName')
  );
}

const codeConcepts: Concept[] = [
  ...(['ticket', 'code', 'barcode', 'id', 'number'] as const),
  ...(['confirmation', 'checkIn', 'registration', 'voucher'] as const),
];

/** Codes are unique, of about equal length, in most rows, and under a header with no other meaning. */
function holdsCodes(column: Column, table: Table): boolean {
  const { samples } = column;
  const lengths = samples.map(({ length }) => length);
  // Digits alone may be a telephone number, unless the header calls them a ticket's or a code.
  const isNamed = headerMentions(column, 'ticket', 'code', 'barcode');
  const isMixed = (cell: string): boolean => /\d/.test(cell) && /[a-z]/i.test(cell);
  return (
    headerMentionsOnly(column, ...codeConcepts) &&
    // A voucher that only some rows have is a discount.
    !(headerMentions(column, 'voucher') && column.hasGaps) &&
    samples.every(looksLikeCode) &&
    Math.max(...lengths) - Math.min(...lengths) <= 1 &&
    (isNamed || shareOf(samples, isMixed) > 0.6 || samples.every((cell) => cell.length > 13)) &&
    [...valuesOf(table, column.index)].length > table.rows.length / 2 &&
    isUnique(table, column)
  );
}

function holdsArrivals(column: Column): boolean {
  return (
    (headerMentions(column, 'checkIn') ||
      (headerMentions(column, 'presence') && column.samples.every(isDateTime))) &&
    mayMean(column, 'checkedIn') &&
    !headerMentions(column, 'not', 'id', 'desk', 'cancel') &&
    column.samples.every((cell) => parseYesNo(cell) !== undefined || isTime(cell) || statusIn(cell))
  );
}

/** Assigns the fields that no header named to the `unmapped` columns whose values fit them. */
export function assignByValues(unmapped: Column[], all: Column[], table: Table): void {
  const has = (...fields: AnyColumnField[]): boolean =>
    all.some((column) => fields.includes(column.field) && isFilled(column));
  const remaining = (): Column[] =>
    unmapped.filter((each) => each.field === 'extra' && isFilled(each));
  function assign(field: ColumnField, column: Column | undefined): void {
    if (!column || has(field)) return;
    for (const empty of unmapped) if (empty.field === field) empty.field = 'extra';
    column.field = field;
  }

  // With no name column yet, accepts an inexact header such as "Name as it should appear", and then a
  // nickname.
  if (!has(...nameFields)) {
    for (const field of ['firstName', 'lastName', 'name'] as const) {
      const [only, another] = remaining().filter(
        (each) => mayMean(each, field) && holdsNames(each),
      );
      if (!another && !(field === 'name' && has('lastName'))) assign(field, only);
    }
  }
  if (!has(...nameFields)) {
    const nicknames = unmapped.find((each) => each.field === 'preferredName' && isFilled(each));
    assign(
      'name',
      nicknames ?? remaining().find((each) => isRoleHeader(each.header) && holdsNames(each)),
    );
  }
  // Only beside a first name does a plain "Family" mean the family name.
  const isFamilyName = (column: Column): boolean =>
    headerMentions(column, 'family') &&
    headerMentionsOnly(column, 'family', 'attendee', 'guest', 'role') &&
    column.words.unknown === 0 &&
    holdsNames(column);
  if (has('firstName') && !has('name')) assign('lastName', remaining().find(isFamilyName));
  assign('email', remaining().find(holdsAddresses));
  const isTicketType = (column: Column): boolean =>
    headerMentions(column, 'ticket') &&
    headerMentions(column, 'type') &&
    !headerMentions(column, 'id', 'price') &&
    mayMean(column, 'ticketType');
  assign('ticketType', remaining().find(isTicketType));
  for (const column of remaining().filter(holdsArrivals)) column.field = 'checkedIn';

  if (!has('ticketCode')) {
    const coded = remaining().filter((column) => holdsCodes(column, table));
    const isTicketsUuid = (column: Column): boolean =>
      column.field === 'externalId' &&
      headerMentionsOnly(column, 'id') &&
      shareOf(column.samples, isUuid) === 1;
    assign(
      'ticketCode',
      coded.find((column) => headerMentions(column, 'ticket', 'code', 'barcode')) ??
        coded[0] ??
        unmapped.find(isTicketsUuid),
    );
  }

  // A file without names may be a scanner's log, in which the only time column is the check-in time.
  if (!has(...nameFields, 'checkedIn')) {
    const [only, another] = remaining().filter(
      (each) =>
        headerMentionsOnly(each, 'time') && each.words.unknown === 0 && each.samples.every(isTime),
    );
    if (!another) assign('checkedIn', only);
  }
}
