import { runInNewContext } from 'node:vm';
import ICAL from 'ical.js';
import { message } from '#shared/messages/message';
import { instantSchema } from '#shared/protocol/fields';
import { FoyerError, messageOf } from '#shared/protocol/problem';
import { clipText } from '#shared/protocol/repairs';
import { maxTalks, type Calendar, type Talk } from '#shared/settings/programme';
import { hour, instantOf, second } from '#shared/time/clock';
import { instantOfWallTime, isTimeZone } from '#shared/time/eventTime';
import { decodeText } from '#electron/text/decodeText';

/** The most occurrences read of a recurring entry, whose rule may have no end. */
const maxRepeats = 31;

const textOf = (value: unknown): string | null =>
  (typeof value === 'string' && clipText(value.replace(/\s+/g, ' '))) || null;

const unfold = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/\n[ \t]/g, '');

/** The file's text, with folded lines joined and trailing spaces removed. Empty for a binary file. */
async function calendarText(bytes: Buffer): Promise<string> {
  // RFC 5545 lets a fold split a UTF-8 character, so those folds are joined before decoding.
  const joined = bytes.toString('latin1').replace(/(?<=[\x80-\xff])\r?\n[ \t](?=[\x80-\xbf])/g, '');
  const decoded = await decodeText(Buffer.from(joined, 'latin1'));
  return unfold(decoded?.text ?? '')
    .replace(/(?<![ \t])[ \t]+$/gm, '')
    .trim();
}

/** Only these properties are parsed, because exporters often put invalid line breaks in descriptions. */
const usedLine =
  /^(BEGIN|END|UID|SUMMARY|LOCATION|STATUS|DTSTART|DTEND|DURATION|RRULE|RDATE|EXDATE|RECURRENCE-ID|TZ[A-Z]+)[;:].*$/gm;

/** Whether a time is in UTC, or in a zone whose offsets the file gives. */
const hasOffsetInFile = ({ zone }: ICAL.Time): boolean =>
  zone === ICAL.Timezone.utcTimezone || zone.component?.getAllSubcomponents().length > 0;

/**
 * A place's IANA name, such as Europe/Berlin, wins over the file's VTIMEZONE, which exporters often leave
 * incomplete. Any other name means what the file says: GMT may have summer time, and CST may be China's.
 */
function instantAt(time: ICAL.Time, named: unknown, eventZone: string): string {
  const zone = typeof named === 'string' ? named.replace(/^\/(.*\/)?(?=\w+\/\w+$)/, '') : undefined;
  const isKnown = zone !== undefined && isTimeZone(zone);
  const isPlace = isKnown && /^(?!Etc\/).+\//i.test(zone);
  if (!isPlace && hasOffsetInFile(time)) return instantOf(time.toUnixTime() * 1000);
  if (zone && !isKnown)
    throw new FoyerError('invalid', message('problem.programme.unknownZone', { zone }));
  const wallTime = time.toString().replace('Z', '');
  const anHourLater = instantOf(Date.parse(`${wallTime}Z`) + hour).slice(0, 19);
  // A time that daylight saving skips is read as an hour later.
  return (
    instantOfWallTime(wallTime, zone ?? eventZone) ??
    instantOfWallTime(anHourLater, zone ?? eventZone) ??
    ''
  );
}

function talkOf(
  { item, startDate, endDate }: { item: ICAL.Event; startDate: ICAL.Time; endDate: ICAL.Time },
  uid: string | null,
  timeZone: string,
): Talk[] {
  const { component } = item;
  const isCancelled =
    textOf(component.getFirstPropertyValue('status'))?.toUpperCase() === 'CANCELLED';
  if (isCancelled || startDate.isDate) return [];
  const zoneOf = (name: string): unknown => component.getFirstProperty(name)?.getParameter('tzid');
  const startsAt = instantSchema.parse(instantAt(startDate, zoneOf('dtstart'), timeZone));
  const endZone = zoneOf(component.hasProperty('dtend') ? 'dtend' : 'dtstart');
  const endsAt = instantAt(endDate, endZone, timeZone);
  const [title, room] = [textOf(item.summary), textOf(item.location)];
  return [{ title, room, uid, startsAt, endsAt: endsAt > startsAt ? endsAt : null }];
}

function talksOf(component: ICAL.Component, all: ICAL.Component[], timeZone: string): Talk[] {
  if (!component.hasProperty('dtstart')) return [];
  const uid = textOf(component.getFirstPropertyValue('uid'));
  const exceptions = all.filter(
    (other) =>
      other.hasProperty('recurrence-id') && textOf(other.getFirstPropertyValue('uid')) === uid,
  );
  const item = new ICAL.Event(component, { exceptions });
  if (!item.isRecurring())
    return talkOf({ item, startDate: item.startDate, endDate: item.endDate }, uid, timeZone);
  const times = item.iterator();
  const talks = [];
  for (let count = 0, time = times.next(); time && count < maxRepeats; count++, time = times.next())
    talks.push(...talkOf(item.getOccurrenceDetails(time), textOf(`${time} ${uid}`), timeZone));
  return talks;
}

function entriesOf(text: string): ICAL.Component[] {
  const parsed = ICAL.parse(text.match(usedLine)?.join('\r\n') ?? '') as unknown[];
  const calendars = (typeof parsed[0] === 'string' ? [parsed] : parsed) as unknown[][];
  return calendars.flatMap((each) => new ICAL.Component(each).getAllSubcomponents('vevent'));
}

/** The talks of each entry. ical.js searches without end for a date that a rule never gives, such as 30 February. */
function talksByEntry(text: string, timeZone: string, timeoutMs: number): Talk[][] {
  let title: string | null = null;

  function read(): Talk[][] {
    const entries = entriesOf(text);
    const isChange = (entry: ICAL.Component): boolean => entry.hasProperty('recurrence-id');
    const changes = entries.filter(isChange);
    return entries
      .filter((entry) => !isChange(entry))
      .map((entry) => {
        title = textOf(entry.getFirstPropertyValue('summary'));
        return talksOf(entry, changes, timeZone);
      });
  }

  try {
    // Only `vm` can interrupt a loop that never yields.
    return runInNewContext('read()', { read }, { timeout: timeoutMs });
  } catch (cause) {
    if (cause instanceof FoyerError) throw cause;
    const problem =
      (cause as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
        ? message('problem.programme.endless', { title: title ?? '…' })
        : message('problem.programme.damaged', { reason: clipText(messageOf(cause), 200) });
    throw new FoyerError('invalid', problem, { cause });
  }
}

/**
 * The talks in an iCalendar file, by time. Cancelled and all-day entries are skipped. It can block its
 * process for `timeoutMs`, so the main process must not call it.
 */
export async function readCalendar(
  bytes: Buffer,
  timeZone: string,
  timeoutMs = 10 * second,
): Promise<Calendar> {
  const text = await calendarText(bytes);
  if (!text.startsWith('BEGIN:VCALENDAR'))
    throw new FoyerError('invalid', message('problem.programme.notCalendar'));
  const found = talksByEntry(text, timeZone, timeoutMs);
  const talks = found.flat().sort((a, b) => a.startsAt.localeCompare(b.startsAt));
  if (talks.length === 0) throw new FoyerError('invalid', message('problem.programme.empty'));
  if (talks.length > maxTalks)
    throw new FoyerError('too-large', message('problem.programme.tooMany', { max: maxTalks }));
  return { talks, skipped: found.filter((each) => each.length === 0).length };
}
