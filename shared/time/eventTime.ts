import { tzOffset } from '@date-fns/tz';
import { day, hour, instantOf, minute } from './clock';

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

export function systemTimeZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone && isTimeZone(timeZone) ? timeZone : 'UTC';
}

/** Remembers a slow function's results. Counts and exports need an offset and a day for each check-in. */
function remembering<T>(compute: (key: number) => T): (key: number) => T {
  const known = new Map<number, T>();
  return (key) => {
    const remembered = known.get(key);
    if (remembered !== undefined) return remembered;
    if (known.size >= 10_000) known.clear();
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}

const offsetsByZone = new Map<string, (minutes: number) => number>();

function offsetAt(milliseconds: number, timeZone: string): number {
  let offsetOf = offsetsByZone.get(timeZone);
  if (!offsetOf) {
    offsetOf = remembering((minutes) => tzOffset(timeZone, new Date(minutes * minute)) * minute);
    offsetsByZone.set(timeZone, offsetOf);
  }
  return offsetOf(Math.floor(milliseconds / minute));
}

const dateAfterDays = remembering((days) => instantOf(days * day).slice(0, 10));

/** What a clock on the venue's wall shows at an instant, as `2026-05-04T09:05:00`. */
export function wallTimeOf(instant: string, timeZone: string): string {
  const milliseconds = Date.parse(instant);
  return instantOf(milliseconds + offsetAt(milliseconds, timeZone)).slice(0, 19);
}

/** The venue's day at an instant, as `2026-05-04`. It begins `startMs` after midnight. */
export function dayOf(instant: string, timeZone: string, startMs = 0): string {
  const milliseconds = Date.parse(instant);
  return dateAfterDays(
    Math.floor((milliseconds + offsetAt(milliseconds, timeZone) - startMs) / day),
  );
}

export const daysBetween = (from: string, to: string): number =>
  Math.round((Date.parse(to) - Date.parse(from)) / day);

export const daysLater = (date: string, days: number): string =>
  instantOf(Date.parse(date) + days * day).slice(0, 10);

/** The same time on the venue's clocks, some days later, also where the clocks change or the venue moves. */
export function shiftedByDays(
  instant: string,
  days: number,
  timeZone: string,
  newTimeZone = timeZone,
): string {
  const [date = '', time] = wallTimeOf(instant, timeZone).split('T');
  return (
    instantOfWallTime(`${daysLater(date, days)}T${time}`, newTimeZone) ??
    instantOf(Date.parse(instant) + days * day)
  );
}

/**
 * The instant at which the venue's clocks show `2026-05-04T09:05`. When they show it twice, that is
 * the earlier one. Null when they never do, because they go forward or there is no such date.
 */
export function instantOfWallTime(wallTime: string, timeZone: string): string | null {
  const asUtc = Date.parse(`${wallTime}Z`);
  if (Number.isNaN(asUtc) || instantOf(asUtc).slice(0, 16) !== wallTime.slice(0, 16)) return null;
  const match = [asUtc - day, asUtc + day]
    .map((nearby) => asUtc - offsetAt(nearby, timeZone))
    .find((candidate) => candidate + offsetAt(candidate, timeZone) === asUtc);
  return match === undefined ? null : instantOf(match);
}

/** An instant with the venue's offset, as `2026-05-04T09:05:00+02:00`. */
export function zonedTimeOf(instant: string, timeZone: string): string {
  const offset = offsetAt(Date.parse(instant), timeZone);
  const hoursAndMinutes = [Math.abs(offset) / hour, (Math.abs(offset) % hour) / minute]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
  const fraction = instant.slice(19, 23).replace('.000', '');
  return `${wallTimeOf(instant, timeZone)}${fraction}${offset < 0 ? '-' : '+'}${hoursAndMinutes}`;
}

/** A faster `zonedTimeOf` for many instants, which caches the result for each minute. */
export function zonedTimesIn(timeZone: string): (instant: string) => string {
  const minutes = new Map<string, string>();
  return (instant) => {
    const [upToSeconds, seconds] = [instant.slice(0, 17), instant.slice(17, 23)];
    const start = minutes.get(upToSeconds) ?? zonedTimeOf(`${upToSeconds}00.000Z`, timeZone);
    minutes.set(upToSeconds, start);
    return start.slice(0, 17) + seconds.replace('.000', '') + start.slice(19);
  };
}
