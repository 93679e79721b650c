import type { ColumnField } from '#shared/imports/importOptions';
import { parseYesNo } from '../../vocabulary/cellWords';
import {
  answerIn,
  companionIn,
  declines,
  headingMeaning,
  hesitates,
  isSettled,
  mentions,
  wordsBeside,
} from '../../vocabulary/phrases';
import { headerWords } from '../../vocabulary/headerWords';
import { describesInvalidTicket, statusIn } from '../../vocabulary/statusWords';
import {
  distinctValues,
  isFilled,
  shareOf,
  headerMentions,
  statusFields,
  valuesOf,
  type Column,
} from '../table/column';
import type { Concept } from '../../vocabulary/vocabulary';
import { amountIn } from '../table/cellShapes';
import { fitsValues, holdsAmounts, isTime } from './fitsValues';
import { headerMeanings, isOffTopic } from '../table/headerMeaning';
import { priceColumnsAmong } from './prices';
import type { Table } from '../table/table';

/** A column kept as a detail, which would make tickets pending or cancelled if it meant `field`. */
export interface Suspect {
  column: Column;
  field: ColumnField;
}

type Judgement = { field: ColumnField; isSure: boolean } | undefined;

const sure = (field: ColumnField): Judgement => ({ field, isSure: true });
const unsure = (field: ColumnField): Judgement => ({ field, isSure: false });

/** "4 June" or "June 4th", at the end of a question. */
const dayOfMonth =
  /\b(\d{1,2}(st|nd|rd|th|\.)? \p{L}+|(?<=on )\p{L}+ \d{1,2}(st|nd|rd|th)?)[ ?]*$/u;
const maxValuesRead = 2_000;
const maxStatusWords = 12;
const statusConcepts = ['status', 'state', 'registration', 'ticket', 'order', 'payment'] as const;
const feeConcepts: Concept[] = [...statusConcepts, 'paid', 'event', 'attendee'];

/** Sums and dates say only indirectly whether a ticket is paid for or refunded. */
function isIndirect(column: Column): boolean {
  const isDated = ['paid', 'approved'].includes(column.field) && column.samples.some(isTime);
  return isDated || (column.field !== 'status' && holdsAmounts(column));
}

function judgeIndirect(column: Column, hasStatus: boolean, hasPrices: boolean): Judgement {
  const field = column.field as ColumnField;
  // Beside a column that says who has paid, a "Fee due" that everyone has is the price.
  const isPrice =
    hasStatus && !column.hasGaps && column.samples.length > 0 && column.samples.every(amountIn);
  if (field === 'pending') return isPrice ? undefined : sure(field);
  if (field === 'cancelled') return hasStatus || !hasPrices ? unsure(field) : sure(field);
  if (hasStatus) return undefined;
  // A paid amount of zero may mean a voucher, so it is not certain that the ticket is unpaid.
  return field === 'paid' && hasPrices && !holdsAmounts(column) ? sure(field) : unsure(field);
}

/** For "Invoice paid: no" and "Entry fee: outstanding". A fee for something else, such as a dinner, is left out. */
function judgeFee({ header, samples }: Column): Judgement {
  if (!mentions(header, 'aboutPaying')) return undefined;
  const { concepts, unknown } = headerWords(wordsBeside(header, 'aboutPaying'));
  const isOwnFee = [...concepts].every((each) => feeConcepts.includes(each));
  if (unknown > 0 || !isOwnFee) return undefined;
  const isClear = (cell: string): boolean =>
    statusIn(cell) !== undefined || (concepts.has('paid') && parseYesNo(cell) !== undefined);
  const isSaid = concepts.has('paid') || samples.some(describesInvalidTicket);
  return isSaid && samples.every(isClear) ? sure('paid') : undefined;
}

function judgeByWords(column: Column, table: Table, hasStatus: boolean): Judgement {
  const values = distinctValues(table, column.index, maxValuesRead).filter((cell) =>
    /^\P{N}.*\p{L}/u.test(cell),
  );
  const hasTicketStatus = values.some(describesInvalidTicket);
  if (!hasTicketStatus && values.length > maxStatusWords) return undefined;
  const known = shareOf(values, statusIn);
  if (isOffTopic(column.words))
    return hasTicketStatus && known >= 0.5 && !hasStatus ? unsure('status') : undefined;

  const says = (...wanted: string[]): boolean =>
    values.some((cell) => wanted.includes(statusIn(cell) ?? ''));
  const isNamed = headerMentions(column, ...statusConcepts);
  const isRemarks = headerMentions(column, 'reason');
  // The user is then asked about each unknown word in the column.
  if (headerMentions(column, 'status') && hasTicketStatus && known >= 0.5 && !hasStatus)
    return sure('status');
  if (known === 1 && !isRemarks) {
    if (!hasStatus && (hasTicketStatus || (isNamed && values.some(({ length }) => length > 2))))
      return sure('status');
    if (says('arrived') && !says('pending', 'cancelled')) return sure('checkedIn');
  }
  const mayStop =
    (isRemarks ? known === 1 : known >= 0.5) &&
    says('pending', 'cancelled') &&
    (isNamed || !hasStatus);
  return hasTicketStatus || mayStop ? unsure('status') : undefined;
}

/** For a header that mentions cancelling, paying or validity among unknown words. */
function judgeByHeader(column: Column, table: Table, all: Column[], hasStatus: boolean): Judgement {
  const { samples } = column;
  const isYesOrNo = samples.every((cell) => parseYesNo(cell) !== undefined || answerIn(cell));
  if (!isOffTopic(column.words)) {
    if (headerMentions(column, 'unclear')) return unsure('cancelled');
    if (headerMentions(column, 'validated') && isYesOrNo) return unsure('approved');
  }
  const meanings = headerMeanings(column.header).filter(({ field }) =>
    statusFields.includes(field),
  );
  const [{ field } = {}] = meanings.filter((each) => fitsValues(each, column, table, all));
  if (field === 'cancelled' || field === 'pending') return unsure(field);
  if (field === 'paid' && !hasStatus && column.hasGaps && samples.every(isTime))
    return unsure(field);
  if (field && isYesOrNo && !holdsAmounts(column))
    return hasStatus && headerMentions(column, 'rsvp') ? undefined : unsure(field);
  // Tells a status from an address's "State": regions are capitalised, and platforms' status codes
  // often are not.
  const isCoded =
    headerMentions(column, 'state') && samples.every((cell) => /^[a-z\d_]+$/.test(cell));
  const mayBeStatus = field === 'status' || (meanings.length > 0 && isCoded);
  return mayBeStatus && !hasStatus && samples.length <= maxStatusWords
    ? unsure('status')
    : undefined;
}

const asksAboutComing = (column: Column): boolean =>
  headerMentions(column, 'rsvp', 'presence') || mentions(column.header, 'aboutComing');

/** For "Can you attend on 4 June?", if no other column asks the same of another day. */
function judgeInvitation(column: Column, all: Column[], hasStatus: boolean): Judgement {
  const { header, samples } = column;
  const undated = header.replace(dayOfMonth, '');
  if (hasStatus || undated === header || !headerMentions(column, 'rsvp')) return undefined;
  const { concepts, unknown } = headerWords(undated);
  const isPlain =
    unknown === 0 && [...concepts].every((each) => ['rsvp', 'time', 'event'].includes(each));
  const isOnlyOne = all.filter(asksAboutComing).length === 1;
  return isPlain && concepts.has('rsvp') && isOnlyOne && samples.every(answerIn)
    ? sure('status')
    : undefined;
}

/** For sentences such as "Sorry, I can't make it", under any header. */
function judgeBySentences(column: Column, hasStatus: boolean): Judgement {
  const { samples, header } = column;
  const isQuestion = asksAboutComing(column);
  // "Will you join us for the gala?" may be about the event itself.
  if (isOffTopic(column.words))
    return isQuestion && !hasStatus && samples.some(declines) ? unsure('status') : undefined;
  const isRemarks = headerMentions(column, 'reason');
  if (samples.length > maxStatusWords && !isRemarks && !isQuestion) return undefined;
  if (!samples.some(declines)) {
    const isUnexplained =
      !isRemarks &&
      column.words.concepts.size === 0 &&
      samples.length > 1 &&
      !companionIn(header).kind;
    // A bare yes or no is judged by its header.
    const mayStop = (cell: string): boolean =>
      parseYesNo(cell) === undefined &&
      (isQuestion
        ? answerIn(cell) !== 'yes' && mentions(cell, 'doubts')
        : isUnexplained
          ? mentions(cell, 'doubts')
          : hesitates(cell));
    const isChecklist = isUnexplained && samples.some(isSettled) && !samples.every(isSettled);
    return !hasStatus && (isChecklist || samples.some(mayStop)) ? unsure('status') : undefined;
  }
  const isAnswers = samples.every(answerIn) && samples.some((cell) => answerIn(cell) === 'yes');
  return isAnswers && !hasStatus && !isRemarks ? sure('status') : unsure('status');
}

/** For yes and no, or ticks, under a header that does not say what they are about. */
function judgeByMarks(column: Column, table: Table, hasStatus: boolean): Judgement {
  const { samples, header, words } = column;
  const isMark = (cell: string): boolean =>
    parseYesNo(cell) !== undefined && !/^\d./.test(cell) && !(Number(cell) > 1);
  if (samples.length > maxStatusWords || shareOf(samples, isMark) < 0.5) return undefined;
  if (declines(header)) return isOffTopic(words) ? undefined : unsure('cancelled');
  if (mentions(header, 'aboutPaying') && !(hasStatus && isOffTopic(words))) return unsure('paid');
  if (hasStatus || isOffTopic(words)) return undefined;
  if (mentions(header, 'aboutComing')) return unsure('valid');
  const isKnown =
    words.concepts.size > 0 ||
    companionIn(header).kind ||
    (header && headingMeaning(header) === 'valid');
  if (isKnown) return undefined;
  // Most people on a list are coming, so the rarer answer is the one that could stop them.
  const yeses = [...valuesOf(table, column.index)].filter(parseYesNo).length;
  return unsure(yeses * 2 < table.rows.length ? 'cancelled' : 'valid');
}

/** Assigns fields to the `unmapped` columns that clearly hold a status. Returns the doubtful ones. */
export function judgeStatusColumns(unmapped: Column[], all: Column[], table: Table): Suspect[] {
  const indirect = unmapped.filter(
    (column) => statusFields.includes(column.field) && isIndirect(column),
  );
  const hasPrices = priceColumnsAmong(all).length > 0;
  const hasStatus = (): boolean =>
    all.some(
      (each) => statusFields.includes(each.field) && isFilled(each) && !indirect.includes(each),
    );
  const suspects: Suspect[] = [];
  function applyJudgement(column: Column, judgement: Judgement): void {
    column.field = judgement?.isSure ? judgement.field : 'extra';
    if (judgement && !judgement.isSure) suspects.push({ column, field: judgement.field });
  }

  const remaining = unmapped.filter((column) => column.field === 'extra' && isFilled(column));
  // Columns headed "status" or "state" go first, because once a status column is found, others need
  // stronger evidence.
  const isNamed = (column: Column): number => Number(headerMentions(column, 'status', 'state'));
  for (const column of remaining.toSorted((a, b) => isNamed(b) - isNamed(a))) {
    applyJudgement(
      column,
      judgeFee(column) ??
        judgeByWords(column, table, hasStatus()) ??
        judgeInvitation(column, all, hasStatus()) ??
        judgeBySentences(column, hasStatus()) ??
        judgeByHeader(column, table, all, hasStatus()) ??
        judgeByMarks(column, table, hasStatus()),
    );
  }
  for (const column of indirect)
    applyJudgement(column, judgeIndirect(column, hasStatus(), hasPrices));
  return suspects;
}
