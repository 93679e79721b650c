import type { DateOrder } from '#shared/imports/importOptions';
import { instantOf, minute } from '#shared/time/clock';
import { instantOfWallTime } from '#shared/time/eventTime';
import { plainWords } from './plainWords';

const monthNumbers = new Map<string, number>([['sept', 9]]);
for (const language of ['en', 'de', 'fr', 'es']) {
  for (const style of ['long', 'short'] as const) {
    const format = new Intl.DateTimeFormat(language, { month: style, timeZone: 'UTC' });
    for (let month = 1; month <= 12; month++) {
      monthNumbers.set(plainWords(format.format(Date.UTC(2001, month - 1))), month);
    }
  }
}

/** Hours from UTC, for the abbreviations that have only one common meaning. */
const zoneHours: Record<string, number> = {
  ...{ Z: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, CET: 1, MEZ: 1, CEST: 2, MESZ: 2, EET: 2, EEST: 3 },
  ...{ EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, JST: 9, AEST: 10, AEDT: 11 },
};

const clockPattern =
  /(\d{1,2})[:h](\d{2})(?::(\d{2})(?:[.,](\d+))?)?\s*(?:([ap])\.? ?m\.?)?\s*(?:Uhr)?\s*(.*)$/i;
const numericDate = /(?<![\d./-])(\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d{2})(?![\d./])/;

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
  // The last, since the Spanish Tuesday "mar" stands before the month.
  const month = words
    .map((word) => monthNumbers.get(word))
    .findLast((number) => number !== undefined);
  const [day, year] = words.map((word) => parseInt(word, 10)).filter(Number.isFinite);
  return month && day && year ? [withCentury(year), month, day] : undefined;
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
  const [, hours, minutes, seconds = '00', fraction = '0', half, zone = ''] = clock;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const [year, month, day, paddedHour] = [...date, hour].map((part) =>
    String(part).padStart(2, '0'),
  );
  const wallTime = `${year}-${month}-${day}T${paddedHour}:${minutes}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;

  const offset = offsetIn(zone);
  if (offset === undefined) return instantOfWallTime(wallTime, timeZone);
  const asUtc = instantOfWallTime(wallTime, 'UTC');
  return asUtc && !Number.isNaN(offset) ? instantOf(Date.parse(asUtc) - offset * minute) : null;
}
