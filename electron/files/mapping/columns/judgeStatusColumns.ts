import type { ColumnField } from '#shared/imports/importOptions';
import { answerIn } from '../../vocabulary/cellWords';
import { speaksOfStoppedTicket, statusIn } from '../../vocabulary/statusWords';
import {
  distinctValues,
  isFilled,
  shareOf,
  speaksOf,
  statusFields,
  type Column,
} from '../table/column';
import { fitsValues, holdsAmounts, isTime } from './fitsValues';
import { headerMeanings, isAside } from '../table/headerMeaning';
import { priceColumnsAmong } from './prices';
import type { Table } from '../table/table';

/** A column that is kept as a detail, but would stop tickets if it meant `field`. */
export interface Suspect {
  column: Column;
  field: ColumnField;
}

type Judgement = { field: ColumnField; isSure: boolean } | undefined;

const sure = (field: ColumnField): Judgement => ({ field, isSure: true });
const unsure = (field: ColumnField): Judgement => ({ field, isSure: false });

const maxValuesRead = 2_000;
const maxStatusWords = 12;

/** Sums and dates say only indirectly whether a ticket is paid for or refunded. */
function isIndirect(column: Column): boolean {
  const isDated = ['paid', 'approved'].includes(column.field) && column.samples.some(isTime);
  return isDated || (column.field !== 'status' && holdsAmounts(column));
}

function judgeIndirect(column: Column, hasStatus: boolean, hasPrices: boolean): Judgement {
  const field = column.field as ColumnField;
  if (field === 'pending') return sure(field);
  if (field === 'cancelled') return hasStatus || !hasPrices ? unsure(field) : sure(field);
  if (hasStatus) return undefined;
  // Nothing paid of a price may as well be a voucher.
  return field === 'paid' && hasPrices && !holdsAmounts(column) ? sure(field) : unsure(field);
}

function judgeByWords(column: Column, table: Table, hasStatus: boolean): Judgement {
  const values = distinctValues(table, column.index, maxValuesRead).filter((cell) =>
    /^\P{N}.*\p{L}/u.test(cell),
  );
  const isOfTickets = values.some(speaksOfStoppedTicket);
  if (!isOfTickets && values.length > maxStatusWords) return undefined;
  const known = shareOf(values, statusIn);
  if (isAside(column.words))
    return isOfTickets && known >= 0.5 && !hasStatus ? unsure('status') : undefined;

  const says = (...wanted: string[]): boolean =>
    values.some((cell) => wanted.includes(statusIn(cell) ?? ''));
  const isNamed = speaksOf(column, 'status', 'state', 'registration', 'ticket', 'order', 'payment');
  const isRemarks = speaksOf(column, 'reason');
  // Its other words are then asked about one by one.
  if (speaksOf(column, 'status') && isOfTickets && known >= 0.5 && !hasStatus)
    return sure('status');
  if (known === 1 && !isRemarks) {
    if (!hasStatus && (isOfTickets || (isNamed && values.some(({ length }) => length > 2))))
      return sure('status');
    if (says('arrived') && !says('pending', 'cancelled')) return sure('checkedIn');
  }
  const mayStop =
    (isRemarks ? known === 1 : known >= 0.5) &&
    says('pending', 'cancelled') &&
    (isNamed || !hasStatus);
  return isOfTickets || mayStop ? unsure('status') : undefined;
}

/** For a header that speaks of cancelling, paying or validity, among words that Foyer cannot place. */
function judgeByHeader(column: Column, table: Table, all: Column[], hasStatus: boolean): Judgement {
  const { samples } = column;
  const isYesOrNo = samples.every((cell) => answerIn(cell) !== undefined);
  if (!isAside(column.words)) {
    if (speaksOf(column, 'unclear')) return unsure('cancelled');
    if (speaksOf(column, 'validated') && isYesOrNo) return unsure('approved');
  }
  const meanings = headerMeanings(column.header).filter(({ field }) =>
    statusFields.includes(field),
  );
  const [{ field } = {}] = meanings.filter((each) => fitsValues(each, column, table, all));
  if (field === 'cancelled' || field === 'pending') return unsure(field);
  if (field && isYesOrNo && !holdsAmounts(column))
    return hasStatus && speaksOf(column, 'rsvp') ? undefined : unsure(field);
  // A region has a capital. A platform's own word for a state often has none.
  const isCoded = speaksOf(column, 'state') && samples.every((cell) => /^[a-z\d_]+$/.test(cell));
  const mayBeStatus = field === 'status' || (meanings.length > 0 && isCoded);
  return mayBeStatus && !hasStatus && samples.length <= maxStatusWords
    ? unsure('status')
    : undefined;
}

/**
 * Looks for what may stop a ticket in the `open` columns that no header has settled. Those that
 * clearly do are given their field, and the doubtful ones are returned.
 */
export function judgeStatusColumns(open: Column[], all: Column[], table: Table): Suspect[] {
  const indirect = open.filter(
    (column) => statusFields.includes(column.field) && isIndirect(column),
  );
  const hasPrices = priceColumnsAmong(all).length > 0;
  const hasStatus = (): boolean =>
    all.some(
      (each) => statusFields.includes(each.field) && isFilled(each) && !indirect.includes(each),
    );
  const suspects: Suspect[] = [];
  function follow(column: Column, judgement: Judgement): void {
    column.field = judgement?.isSure ? judgement.field : 'extra';
    if (judgement && !judgement.isSure) suspects.push({ column, field: judgement.field });
  }

  const left = open.filter((column) => column.field === 'extra' && isFilled(column));
  // Those that call themselves a status come first, since the first one found casts doubt on others.
  const isNamed = (column: Column): number => Number(speaksOf(column, 'status', 'state'));
  for (const column of left.toSorted((a, b) => isNamed(b) - isNamed(a))) {
    follow(
      column,
      judgeByWords(column, table, hasStatus()) ?? judgeByHeader(column, table, all, hasStatus()),
    );
  }
  for (const column of indirect) follow(column, judgeIndirect(column, hasStatus(), hasPrices));
  return suspects;
}
