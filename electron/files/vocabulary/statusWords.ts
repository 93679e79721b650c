import type { StatusMeaning } from '#shared/imports/importOptions';
import { createLexicon } from './lexicon';
import { wordsOf, type StatusWord } from './vocabulary';

const lexicon = createLexicon(wordsOf('status') as [string, StatusWord][]);
const maxStatusLength = 80;

/** `unfinished` and `absent` depend on the column that they stand in. */
export type Status = StatusMeaning | 'unfinished' | 'absent';

const statusOf: Partial<Record<StatusWord, Status>> = {
  valid: 'valid',
  pending: 'pending',
  undecided: 'pending',
  cancelled: 'cancelled',
  declined: 'cancelled',
  arrived: 'arrived',
  skip: 'skip',
  unfinished: 'unfinished',
  absent: 'absent',
};

const negated: Partial<Record<StatusWord, Status>> = {
  valid: 'pending',
  arrived: 'valid',
  cancelled: 'valid',
};

/** A phrase with unknown words may make a ticket pending or cancelled, but never valid. */
function statusOfPhrase(cell: string): Status | undefined {
  const { meanings, unknown } = lexicon.read(cell);
  const has = (...words: StatusWord[]): boolean => words.some((word) => meanings.includes(word));
  const [only, another] = new Set(meanings.filter((word) => statusOf[word]));
  const isPlain = unknown.length === 0;
  const isPending = has('pending', 'undecided');

  if (has('requested')) return undefined;
  if (has('not')) return only && !another && isPlain ? negated[only] : undefined;
  if (has('partly'))
    return has('cancelled') ? (isPlain && !isPending ? 'valid' : undefined) : only && 'pending';
  // "Refund pending" is ambiguous, so the user is asked.
  if (has('cancelled')) return has('undecided') ? undefined : 'cancelled';
  if (has('declined')) return isPlain ? 'cancelled' : undefined;
  if (isPending) return 'pending';
  // A remark in brackets may follow, as in "Paid (bank transfer)".
  if (lexicon.read(cell.replace(/[(（].*/s, '')).unknown.length > 0) return undefined;
  return has('arrived') ? 'arrived' : only && !another ? statusOf[only] : undefined;
}

export function statusIn(cell: string): Status | undefined {
  if (cell.length > maxStatusLength) return undefined;
  const whole = lexicon.get(cell);
  return whole ? statusOf[whole] : statusOfPhrase(cell);
}

/** True for words specific to tickets ("refunded", "unpaid"), not general ones ("pending"). */
export function describesInvalidTicket(cell: string): boolean {
  if (cell.length > maxStatusLength || cell.includes('@')) return false;
  const status = statusIn(cell);
  if (status && status !== 'pending' && status !== 'cancelled') return false;
  const { meanings } = lexicon.read(cell);
  const isUnpaid = status === 'pending' && meanings.includes('valid');
  return isUnpaid || meanings.includes('cancelled') || meanings.includes('pending');
}
