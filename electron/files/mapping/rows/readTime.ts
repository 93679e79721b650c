import type { DateOrder } from '#shared/imports/importOptions';
import { day, instantOf, minute, second } from '#shared/time/clock';
import { instantOfWallTime } from '#shared/time/eventTime';
import { plainWords } from '../../vocabulary/plainWords';
import { isDateSerial, isUnixTime } from '../table/cellShapes';

const monthNumbers = new Map<string, number>([['sept', 9]]);
for (const language of ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'pl']) {
  for (const style of ['long', 'short'] as const) {
    // Formats a day too, because Polish inflects the month's name in a date.
    const format = new Intl.DateTimeFormat(language, {
      day: 'numeric',
      month: style,
      timeZone: 'UTC',
    });
    for (let month = 1; month <= 12; month++) {
      const name = format
        .formatToParts(Date.UTC(2001, month - 1))
        .find(({ type }) => type === 'month');
      if (name && !/\d/.test(name.value)) monthNumbers.set(plainWords(name.value), month);
    }
  }
}

/** Hours from UTC, for the abbreviations that have only one common meaning. */
const zoneHours: Record<string, number> = {
  ...{ Z: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, CET: 1, MEZ: 1, CEST: 2, MESZ: 2, EET: 2, EEST: 3 },
  ...{ EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, BRT: -3 },
  ...{ HKT: 8, SGT: 8, JST: 9, KST: 9, AEST: 10, AEDT: 11 },
};

const clockPattern =
  /(\d{1,2})[:h](\d{2})(?::(\d{2})(?:[.,](\d+))?)?\s*(?:([ap])\.? ?m\.?\s*)?(?:Uhr)?/i;
const numericDate = /(?<![\d./-])(\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d{2})(?![\d./])/;

/** Converts a spreadsheet's date serial to a local time, such as "2026-05-04 09:00:00". */
function wallTimeOfSerial(serial: number, datesFrom1904: boolean): string {
  const epoch = datesFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const [date, time] = instantOf(epoch + Math.round((serial * day) / second) * second).split(
    /[T.]/,
  );
  return [serial >= 1 && date, !Number.isInteger(serial) && time].filter(Boolean).join(' ');
}

/** Rewrites a date serial, a Unix time, an East Asian date or a bracketed time as plain digits. */
export function normaliseTime(cell: string, datesFrom1904: boolean): string {
  if (isDateSerial(cell)) return wallTimeOfSerial(Number(cell.replace(',', '.')), datesFrom1904);
  if (isUnixTime(cell)) return instantOf(Number(cell.padEnd(13, '0')));
  return (/^\D*\((\d[^):]*:[^)]*)\)/.exec(cell)?.[1] ?? cell)
    .normalize('NFKC')
    .replace(/(\d{4}) ?[年년.] ?(\d+) ?[月월.] ?(\d+) ?[日일.]?/, '$1-$2-$3 ')
    .replace(/(\d+) ?[時时点시] ?(\d+) ?[分분](?: ?(\d+) ?[秒초])?/, (_, ...parts: string[]) =>
      parts
        .slice(0, 3)
        .map((part = '0') => part.padStart(2, '0'))
        .join(':'),
    )
    .replace(/(午前|上午|오전) ?([\d:]+)/, '$2 am')
    .replace(/(午後|下午|오후) ?([\d:]+)/, '$2 pm');
}

/** What a value proves about the order of day and month: `either` where it would fit both. */
export function orderShownBy(cell: string): DateOrder | 'either' | undefined {
  const [, a, separator, b] = numericDate.exec(cell) ?? [];
  if (!a || Number(a) === Number(b)) return undefined;
  if (Number(b) > 12) return 'month-first';
  // Nobody writes the month first with dots.
  return Number(a) > 12 || separator === '.' ? 'day-first' : 'either';
}

function dateIn(text: string, order: DateOrder): (number | undefined)[] | undefined {
  const iso = /(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})/.exec(text);
  if (iso) return iso.slice(1).map(Number);
  const withCentury = (year: number): number => (year < 100 ? 2000 + year : year);
  const numeric = numericDate.exec(text);
  if (numeric) {
    const [a, b, year] = [Number(numeric[1]), Number(numeric[3]), withCentury(Number(numeric[4]))];
    return order === 'day-first' ? [year, b, a] : [year, a, b];
  }
  const words = plainWords(text).split(' ');
  // Takes the last month name, because Spanish "mar" (Tuesday) may come before the month.
  const month = words
    .map((word) => monthNumbers.get(word))
    .findLast((number) => number !== undefined);
  const [date, year] = words.map((word) => parseInt(word, 10)).filter(Number.isFinite);
  return month && date && year ? [withCentury(year), month, date] : undefined;
}

/** The date in a cell that has no time of day, as `2026-05-04`. It may be one that does not exist. */
export function readDate(cell: string, order: DateOrder): string | undefined {
  if (clockPattern.test(cell)) return undefined;
  return dateIn(cell, order)
    ?.map((part) => String(part).padStart(2, '0'))
    .join('-');
}

/** Minutes from UTC. Undefined where there is no zone, and NaN where it is not understood. */
function offsetIn(zone: string): number | undefined {
  const [, sign, hours, minutes = '0'] = /([+-])(\d{1,2}):?(\d{2})?/.exec(zone) ?? [];
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const name = zone.replace(/[()\s]/g, '').toUpperCase();
  return name ? (zoneHours[name] ?? NaN) * 60 : undefined;
}

/** The instant in a cell, or null if it has none. A time with no zone is the venue's. */
export function readTime(cell: string, order: DateOrder, timeZone: string): string | null {
  const clock = clockPattern.exec(cell);
  const date = clock && dateIn(cell.slice(0, clock.index), order);
  if (!clock || !date) return null;
  const [time, hours, minutes, seconds = '00', fraction = '0', half] = clock;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const [year, month, dayOfMonth, paddedHour] = [...date, hour].map((part) =>
    String(part).padStart(2, '0'),
  );
  const wallTime = `${year}-${month}-${dayOfMonth}T${paddedHour}:${minutes}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;

  const offset = offsetIn(cell.slice(clock.index + time.length));
  if (offset === undefined) return instantOfWallTime(wallTime, timeZone);
  const asUtc = instantOfWallTime(wallTime, 'UTC');
  return asUtc && !Number.isNaN(offset) ? instantOf(Date.parse(asUtc) - offset * minute) : null;
}
