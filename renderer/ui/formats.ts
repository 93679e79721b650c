import { day, hour, minute } from '#shared/time/clock';
import { dayOf } from '#shared/time/eventTime';
import { language, t } from './messages';

const numbers = new Intl.NumberFormat();

export function formatNumber(value: number): string {
  return numbers.format(value);
}

export const formatList = (items: string[]): string => new Intl.ListFormat(language).format(items);

export function formatAttendeeNumber(number: number | null): string {
  return number === null
    ? t('common.attendeeNumberPending')
    : t('common.attendeeNumber', { number });
}

/** A calendar day, which has no time zone. */
export function formatDay(date: string): string {
  return new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' }).format(
    new Date(date),
  );
}

/** For choosing among an event's few days. */
export function formatWeekday(date: string): string {
  const parts = { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' } as const;
  return new Intl.DateTimeFormat(undefined, parts).format(new Date(date));
}

export function formatAge(instant: string, now: string): string {
  const elapsed = Date.parse(now) - Date.parse(instant);
  if (elapsed < minute) return t('common.justNow');
  const [unit, length] =
    elapsed < hour
      ? (['minute', minute] as const)
      : elapsed < day
        ? (['hour', hour] as const)
        : (['day', day] as const);
  return new Intl.RelativeTimeFormat(language).format(-Math.floor(elapsed / length), unit);
}

/** Instants as the venue's clocks show them, wherever this computer thinks that it is. */
export class Formats {
  readonly #clock: Intl.DateTimeFormat;
  readonly #dated: Intl.DateTimeFormat;

  constructor(readonly timeZone: string) {
    const time = { timeZone, hour: 'numeric', minute: '2-digit' } as const;
    this.#clock = new Intl.DateTimeFormat(undefined, time);
    this.#dated = new Intl.DateTimeFormat(undefined, {
      ...time,
      weekday: 'short',
      day: 'numeric',
      month: 'short',
    });
  }

  time(instant: string): string {
    return this.#clock.format(new Date(instant));
  }

  dateAndTime(instant: string): string {
    return this.#dated.format(new Date(instant));
  }

  /** With the date, unless that is today's. */
  when(instant: string, now: string): string {
    return dayOf(instant, this.timeZone) === dayOf(now, this.timeZone)
      ? this.time(instant)
      : this.dateAndTime(instant);
  }
}
