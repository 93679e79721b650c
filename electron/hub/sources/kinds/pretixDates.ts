import { z } from 'zod';
import type { AttendeePatch } from '#shared/attendees/attendee';
import { daysFromTo, endOfDay, startOfDay } from '#shared/checkIn/validity';
import { instantSchema } from '#shared/protocol/fields';
import { isTimeZone } from '#shared/time/eventTime';
import { shopId, time } from './shopFields';

type Validity = Pick<AttendeePatch, 'validFrom' | 'validUntil'>;

/** By its id, when a ticket for a date of an event series is valid. */
export type SeriesDates = Map<string, Validity>;

export const seriesEventSchema = z.object({ timezone: z.string().refine(isTimeZone) });

export const seriesDateSchema = z.object({
  id: shopId,
  date_from: instantSchema,
  date_to: time,
  date_admission: time,
});

/** A date's tickets are valid on its whole days, since people come before the start and stay after the end. */
export function seriesDatesOf(
  dates: z.infer<typeof seriesDateSchema>[],
  timeZone: string,
): SeriesDates {
  return new Map(
    dates.map(({ id, date_from, date_to, date_admission }) => {
      const [first, last] = daysFromTo(date_admission ?? date_from, date_to ?? date_from, {
        timeZone,
      });
      return [id, { validFrom: startOfDay(first, timeZone), validUntil: endOfDay(last, timeZone) }];
    }),
  );
}
