import { z } from 'zod';
import { maxAddOns } from '#shared/attendees/attendee';
import { instantSchema, limits } from '#shared/protocol/fields';
import { clipText } from '#shared/protocol/repairs';
import { instantOf, second } from '#shared/time/clock';
import type { ExternalResponse } from '../../http/externalRequest';
import { isPlaceholder } from '#electron/files/vocabulary/cellWords';

// A ticket's id and status must match the shop's docs, or the whole answer is rejected as malformed.
// Any other invalid field is treated as missing, and so changes nothing.

export const shopId = z.union([z.string().min(1).max(200), z.number()]).transform(String);

export const optional = <T>(schema: z.ZodType<T>): z.ZodType<T | undefined> =>
  schema.optional().catch(undefined);

/** Eventbrite joins a first and a last name that are both "Info Requested". */
const isFiller = (value: string): boolean =>
  value.length < 60 && isPlaceholder(value.replace(/^(\S+ .+) \1$/, '$1'));

export const text = optional(
  z
    .string()
    .nullable()
    .transform((value) =>
      value && !isFiller(value) ? clipText(value.normalize().replace(/\s+/g, ' ')) || null : null,
    ),
);
export const address = text.transform((value) => (value?.includes('@') === false ? null : value));
export const flag = optional(z.boolean());
export const time = optional(instantSchema.nullable());

function answerText(answer: unknown): string {
  if (typeof answer === 'boolean') return answer ? 'yes' : 'no';
  if (typeof answer === 'object')
    return Object.values(answer ?? {})
      .map(answerText)
      .filter(Boolean)
      .join(', ');
  return String(answer ?? '');
}

/** Empty answers are kept, so that they clear an earlier value. */
export function extrasOf(
  answers: [question: string | null | undefined, answer: unknown][],
): Record<string, string> {
  return Object.fromEntries(
    answers
      .map(([question, answer]) => [
        clipText(question ?? '', 400),
        clipText(answerText(answer), limits.extraValueLength),
      ])
      .filter(([question]) => question && question !== '__proto__')
      .slice(0, limits.extraColumns),
  );
}

/** For a shop that leaves out an answer that was deleted: a question without one clears its column. */
export const answersTo = (
  questions: string[],
  answers: Parameters<typeof extrasOf>[0],
): Record<string, string> => ({
  ...extrasOf(questions.map((question) => [question, ''])),
  ...extrasOf(answers),
});

/** The column for a job title, which some shops have as a field and not as an answer. */
export const jobTitleColumn = 'Job Title';

export const addOnsOf = (names: (string | null | undefined)[]): string[] =>
  names.flatMap((name) => name ?? []).slice(0, maxAddOns);

/** The address of an API's root, which the user may have given with its version or without. */
export function rootOf(base: string, version: string): URL {
  const { origin, pathname } = new URL(base);
  const path = pathname.replace(/\/+$/, '');
  return new URL(`${origin}${path.endsWith(`/${version}`) ? path : `${path}/${version}`}/`);
}

/** Each part of the path is escaped, since accounts and events are the user's text. */
export function urlBelow(
  root: URL,
  parts: (string | undefined)[],
  query: Record<string, string | string[] | undefined> = {},
): URL {
  const url = new URL(
    root.href + parts.map((part = '') => encodeURIComponent(part).replace(/^\.+$/, '-')).join('/'),
  );
  for (const [name, values] of Object.entries(query))
    for (const value of [values ?? []].flat()) url.searchParams.append(name, value);
  return url;
}

/** The time of a response by the shop's clock, from its Date header. */
export const answeredAt = (headers: ExternalResponse['headers']): string =>
  instantOf(Date.parse(headers.get('date') ?? '') || Date.now());

export const latestOf = (times: (string | null | undefined)[]): string =>
  times.reduce<string>((latest, each) => (each && each > latest ? each : latest), '');

/** The latest change that a pass has seen, and when it began by the shop's clock. */
export interface PassTimes {
  latest: string;
  began: string;
}

/** Passes overlap by this much, because a change may appear in the API some time after its timestamp. */
const overlapMs = 30 * second;

/**
 * The `since` for the next pass: the latest change seen, but no later than the start of this pass,
 * because tickets on a page already read may have changed again.
 */
export function nextSince(pass: PassTimes, before: string | undefined): string | undefined {
  if (!pass.latest) return before;
  const since = instantOf(
    Math.min(Date.parse(pass.latest) - second, Date.parse(pass.began) - overlapMs),
  );
  return latestOf([`${since.slice(0, 19)}Z`, before]);
}
