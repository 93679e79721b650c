import { day, hour, minute } from '#shared/time/clock';
import { dayOf } from '#shared/time/eventTime';
import { pageLanguage } from './language.svelte';
import { t } from './messages';

/** Caches a formatter until the page's locale changes, since `Intl` formatters are slow to create. */
export function inPageLocale<Formatter>(create: (locale: string) => Formatter): () => Formatter {
  let made: { locale: string; formatter: Formatter } | undefined;
  return () => {
    const { locale } = pageLanguage.shown;
    if (made?.locale !== locale) made = { locale, formatter: create(locale) };
    return made.formatter;
  };
}

const dateFormat = (options: Intl.DateTimeFormatOptions): (() => Intl.DateTimeFormat) =>
  inPageLocale((locale) => new Intl.DateTimeFormat(locale, options));

const weekday = { weekday: 'short', day: 'numeric', month: 'short' } as const;
const numbers = inPageLocale((locale) => new Intl.NumberFormat(locale));
const lists = inPageLocale((locale) => new Intl.ListFormat(locale));
const ages = inPageLocale((locale) => new Intl.RelativeTimeFormat(locale));
const collator = inPageLocale((locale) => new Intl.Collator(locale));
const days = dateFormat({ dateStyle: 'medium', timeZone: 'UTC' });
const weekdays = dateFormat({ ...weekday, timeZone: 'UTC' });

const dayNames = dateFormat({ weekday: 'long', timeZone: 'UTC' });

export const formatNumber = (value: number): string => numbers().format(value);

export const formatMoney = ({ amount, currency }: { amount: number; currency: string }): string =>
  amount.toLocaleString(pageLanguage.shown.locale, { style: 'currency', currency });

export const formatList = (items: string[]): string => lists().format(items);

/** Joins with the language's list separator, without "and". */
export const formatItems = (items: string[]): string => t('problem.verbatim', { text: items });

export const compareText = (a: string, b: string): number => collator().compare(a, b);

export function formatAttendeeNumber(number: number | null): string {
  return number === null
    ? t('common.attendeeNumberPending')
    : t('common.attendeeNumber', { number });
}

/** A calendar day, which has no time zone. */
export const formatDay = (date: string): string => days().format(new Date(date));

/** For choosing among an event's few days. */
export const formatWeekday = (date: string): string => weekdays().format(new Date(date));

export const formatDayName = (date: string): string => dayNames().format(new Date(date));

export function formatAge(instant: string, now: string): string {
  const elapsed = Date.parse(now) - Date.parse(instant);
  if (elapsed < minute) return t('common.justNow');
  const [unit, length] =
    elapsed < hour
      ? (['minute', minute] as const)
      : elapsed < day
        ? (['hour', hour] as const)
        : (['day', day] as const);
  return ages().format(-Math.floor(elapsed / length), unit);
}

/** Formats instants in the event's time zone, whatever this computer's zone is. */
export class Formats {
  readonly #clock: () => Intl.DateTimeFormat;
  readonly #dated: () => Intl.DateTimeFormat;

  constructor(readonly timeZone: string) {
    const time = { timeZone, hour: 'numeric', minute: '2-digit' } as const;
    this.#clock = dateFormat(time);
    this.#dated = dateFormat({ ...time, ...weekday });
  }

  time(instant: string): string {
    return this.#clock().format(new Date(instant));
  }

  dateAndTime(instant: string): string {
    return this.#dated().format(new Date(instant));
  }

  /** The time, with the date unless it is today. */
  when(instant: string, now: string): string {
    return dayOf(instant, this.timeZone) === dayOf(now, this.timeZone)
      ? this.time(instant)
      : this.dateAndTime(instant);
  }
}

/** Where the decimal sign is a comma, Excel expects semicolons. */
export const csvDelimiter = (): ',' | ';' => (formatNumber(0.5).includes(',') ? ';' : ',');
