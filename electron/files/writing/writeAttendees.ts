import type { Attendee } from '#shared/attendees/attendee';
import { publishAttendee } from '#shared/attendees/publishedAttendee';
import { arrivalOn, arrivalsByList } from '#shared/checkIn/checkInFact';
import type { ExportOptions } from '#shared/imports/importOptions';
import type { Settings } from '#shared/settings/settings';
import { zonedTimesIn } from '#shared/time/eventTime';
import { exportTable, listColumnPrefix } from './exportTable';
import { writeCsv, writeXlsx } from './writeTable';

/** The attendees who are on the list, as a file. */
export async function writeAttendees(
  everyone: Attendee[],
  { event: { timeZone }, lists, groups }: Pick<Settings, 'event' | 'lists' | 'groups'>,
  { format, delimiter }: ExportOptions,
): Promise<Buffer> {
  const attendees = everyone.filter(({ deleted }) => !deleted);
  const published = attendees.map((attendee) => publishAttendee(attendee, groups));
  if (format === 'json') return Buffer.from(`${JSON.stringify(published, null, 2)}\n`);

  const zonedTime = zonedTimesIn(timeZone);
  const rows = exportTable(published, zonedTime);
  const others = lists
    .slice(1)
    .filter(
      ({ id, archived }) => !archived || attendees.some(({ checkIns }) => arrivalOn(checkIns, id)),
    );
  rows[0]?.push(...others.map(({ name }) => listColumnPrefix + name));
  attendees.forEach(({ checkIns }, index) => {
    const arrivals = arrivalsByList(checkIns);
    for (const { id } of others) {
      const at = arrivals.get(id)?.at;
      rows[index + 1]?.push(at ? zonedTime(at) : '');
    }
  });
  return format === 'csv' ? writeCsv(rows, delimiter) : writeXlsx(rows, 'Attendees');
}
