import { z } from 'zod';
import { ticketTypeOf } from '../attendees/ticketTypes';
import { listsInUse } from '../checkIn/checkInList';
import { importChoicesSchema } from '../imports/importOptions';
import { message } from '../messages/message';
import { currentFormat } from '../protocol/format';
import { parseJson } from '../protocol/parseJson';
import { FoyerError, inputError } from '../protocol/problem';
import { daysBetween, daysLater, shiftedByDays } from '../time/eventTime';
import type { EventDetails } from './eventDetails';
import { choiceSchemas, type Settings } from './settings';

// An event's set-up is the part of its settings that next year's event can use.

const rememberedSchema = importChoicesSchema
  .pick({ columns: true, words: true })
  .extend({ labels: z.array(z.string()) });

/** Each section is named, so that a new one, which may hold a key or a name, stays behind. */
export const setUpSchema = z
  .object(choiceSchemas)
  .pick({
    ...{ event: true, languages: true, lists: true, ticketTypes: true, verdict: true },
    ...{ badge: true, wristbands: true, certificate: true, totals: true },
    ...{ registration: true, payments: true, selfService: true, dashboard: true },
  } as const)
  .extend({ imports: z.array(rememberedSchema).max(100) })
  .partial()
  .required({ event: true });
export type SetUp = z.infer<typeof setUpSchema>;

const fileSchema = z.object({ foyerSetUp: z.int(), settings: z.unknown() });

export const setUpOf = (settings: Settings): SetUp =>
  setUpSchema.parse({ ...settings, lists: listsInUse(settings.lists) });

export const setUpFileOf = (settings: Settings): string =>
  `${JSON.stringify({ foyerSetUp: currentFormat, settings: setUpOf(settings) }, null, 2)}\n`;

export function parseSetUpFile(content: Uint8Array, file: string): SetUp {
  const { data } = fileSchema.safeParse(parseJson(new TextDecoder().decode(content)));
  if (!data) throw new FoyerError('unusable-file', message('problem.setUp.notOne', { file }));
  if (data.foyerSetUp > currentFormat)
    throw new FoyerError('unusable-file', message('problem.setUp.newer', { file }));
  const result = setUpSchema.safeParse(data.settings);
  if (result.success) return result.data;
  const reason = inputError(result.error.issues).userMessage;
  throw new FoyerError('unusable-file', message('problem.setUp.faulty', { file, reason }));
}

/** The same number of days, from another first day. */
export function startingOn(event: EventDetails, firstDay: string): EventDetails {
  const length = event.firstDay && event.lastDay && daysBetween(event.firstDay, event.lastDay);
  return { ...event, firstDay, lastDay: length ? daysLater(firstDay, length) : null };
}

/** The set-up for another event. Its dates move with the first day, and its hours stay as the venue's clocks show them. */
export function movedTo(setUp: SetUp, event: EventDetails): SetUp {
  const { firstDay, timeZone } = setUp.event;
  const days = firstDay && event.firstDay ? daysBetween(firstDay, event.firstDay) : 0;
  const move = (instant: string | null): string | null =>
    instant && shiftedByDays(instant, days, timeZone, event.timeZone);
  return {
    ...setUp,
    event,
    lists: setUp.lists?.map((list) => ({
      ...list,
      opensAt: move(list.opensAt),
      closesAt: move(list.closesAt),
    })),
    ticketTypes: setUp.ticketTypes?.map((type) => ({
      ...type,
      ...(type.days && { days: type.days.map((day) => daysLater(day, days)) }),
    })),
  };
}

/** The set-up, with the lists, ticket types and import answers that only the event has. */
export function keeping(present: Settings, setUp: SetUp): SetUp {
  const { lists, ticketTypes, imports } = setUp;
  const headersOf = ({ labels }: { labels: string[] }): string => JSON.stringify(labels);
  return {
    ...setUp,
    lists: lists?.concat(present.lists.filter(({ id }) => !lists.some((list) => list.id === id))),
    ticketTypes: ticketTypes?.concat(
      present.ticketTypes.filter(({ name }) => !ticketTypeOf({ ticketType: name }, ticketTypes)),
    ),
    imports: imports && [
      ...present.imports,
      ...imports.filter((each) => !present.imports.map(headersOf).includes(headersOf(each))),
    ],
  };
}
