import { z } from 'zod';
import { fieldKey, valueFieldSchema, type ValueField } from '../attendees/fieldValues';
import { message } from '../messages/message';
import { FoyerError } from '../protocol/problem';
import type { Settings } from '../settings/settings';

export const arrivalsQuerySchema = z.object({
  field: valueFieldSchema,
  listId: z.string().max(64),
  /** Only for a list that resets each day. */
  day: z.iso.date().nullable(),
});
export type ArrivalsQuery = z.infer<typeof arrivalsQuerySchema>;

/** For each value of a field, the most common first: how many may enter a list, and how many of them came. */
export const arrivalsByValueSchema = z.array(
  z.object({ value: z.string(), count: z.int(), arrived: z.int() }),
);
export type ArrivalsByValue = z.infer<typeof arrivalsByValueSchema>;

/** A value that fewer people share could point to one of them. */
export const minPublicCount = 5;

const maxPublicLength = 40;
const hasContactDetails = (value: string): boolean =>
  /@|:\/\/|(\d[ ./()-]*){7}/.test(value.replace(/\d{4}-\d\d-\d\d/, ''));

/** What a public screen may show of the counts. A column in which most answers are rare is free text. */
export function forThePublic(counts: ArrivalsByValue): ArrivalsByValue {
  const sumOf = (some: ArrivalsByValue): number => some.reduce((sum, { count }) => sum + count, 0);
  const common = counts.filter(({ count }) => count >= minPublicCount);
  if (sumOf(common) < sumOf(counts) / 2) return [];
  return common.filter(({ value }) => value.length <= maxPublicLength && !hasContactDetails(value));
}

/** Throws unless the organiser has opened this field to public screens. */
export function requirePublic(field: ValueField, { countedBy = [] }: Settings['dashboard']): void {
  if (!countedBy.map(fieldKey).includes(fieldKey(field)))
    throw new FoyerError('forbidden', message('problem.dashboard.notPublic'));
}
