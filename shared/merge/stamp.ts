import { z } from 'zod';

/**
 * A reading of a hybrid logical clock: a time, a counter and who made it, in hexadecimal, so that
 * stamps sort as text. Each record is its own clock. A change is stamped above all that its author
 * could see in that record, whatever any wall clock says, and the time only orders changes whose
 * authors could not see each other's.
 */
export const stampSchema = z.string().regex(/^([\da-f]{12}-[\da-f]{4}-[\da-f]{8})?$/);
export type Stamp = string;

/** Sorts below every stamp. It marks a value that nobody has set. */
export const noStamp: Stamp = '';

const maxCounter = 0xffff;
/** In the year 2109. A later time is a typing error or a placeholder. */
const maxTime = 2 ** 42;

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

export const timeOf = (stamp: Stamp): number => parseInt(stamp.slice(0, 12) || '0', 16);

/** Whether the stamp was made by `author`: the id of a station, or of the hub's log. */
export const isBy = (stamp: Stamp, author: string): boolean =>
  stamp.endsWith(author.slice(-8).toLowerCase());

/** The lowest stamp that is above `after`, and not before the time `at`. */
export function nextStamp(at: string | null, after: Stamp, author = '00000000'): Stamp {
  const parsed = Date.parse(at ?? '');
  const time = parsed > 0 && parsed < maxTime ? parsed : 0;
  const counter = parseInt(after.slice(13, 17), 16) + 1;
  const [milliseconds, count] =
    after === noStamp || time > timeOf(after)
      ? [time, 0]
      : counter > maxCounter
        ? [timeOf(after) + 1, 0]
        : [timeOf(after), counter];
  return `${hex(milliseconds, 12)}-${hex(count, 4)}-${author.slice(-8).toLowerCase()}`;
}

export function latestStamp(stamps: (Stamp | undefined)[]): Stamp {
  return stamps.reduce<Stamp>(
    (latest, stamp = noStamp) => (stamp > latest ? stamp : latest),
    noStamp,
  );
}
