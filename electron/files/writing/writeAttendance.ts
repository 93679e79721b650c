import type { Attendee } from '#shared/attendees/attendee';
import { audienceOf, mayCome } from '#shared/checkIn/audience';
import type { CheckInFact } from '#shared/checkIn/checkInFact';
import type { CheckInList } from '#shared/checkIn/checkInList';
import { doorRulesOf, type RuleSettings } from '#shared/checkIn/doorRules';
import { staysOf, visitsOf } from '#shared/checkIn/stays';
import { isCountedApart } from '#shared/counts/audienceTallies';
import { registeredAfter, registrationDayOf } from '#shared/counts/registrationDays';
import type { AttendanceOptions } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { zonedTimesIn } from '#shared/time/eventTime';
import { listsNamed } from './listsNamed';
import { writeCsv, writeXlsx } from './writeTable';

/** Just under Excel's row limit. */
const maxRows = 1_000_000;

const header = [
  ...['List', 'Day', 'Number', 'Name', 'Email', 'Company', 'Ticket type', 'Ticket code'],
  ...['Attendance', 'In', 'Out', 'Desk'],
];

/** A row for each stay, and one for each ticket that a list would have admitted that day and that did not come. */
export async function writeAttendance(
  everyone: Attendee[],
  settings: RuleSettings,
  { format, delimiter, listId, day: wantedDay }: AttendanceOptions,
): Promise<Buffer> {
  const rules = doorRulesOf(settings);
  const people = everyone
    .filter(({ deleted }) => !deleted)
    .map((attendee) => ({
      attendee,
      registration:
        attendee.status === 'cancelled' ? undefined : registrationDayOf(attendee, rules),
      visits: staysOf(attendee.checkIns, rules).flatMap((stay) => visitsOf(stay, rules)),
    }));
  const registrations = people.flatMap(({ registration }) => registration ?? []);
  const zonedTime = zonedTimesIn(rules.timeZone);
  const timeOf = (fact: CheckInFact | undefined): string => (fact?.at ? zonedTime(fact.at) : '');
  const rows = [header];

  function addRows(list: CheckInList, day: string | undefined): void {
    const audience = audienceOf({ listId: list.id, day: day ?? null }, rules);
    const isLate =
      day && !isCountedApart(audience.list) ? registeredAfter(day, registrations) : () => false;
    for (const { attendee, registration, visits } of people) {
      const { number, name, email, company, ticketType, ticketCode, status } = attendee;
      const own = visits.filter((visit) => visit.listId === list.id && (!day || visit.day === day));
      const isMissing =
        own.length === 0 &&
        status !== 'cancelled' &&
        mayCome(attendee, audience, rules) &&
        !(registration && isLate(registration));
      for (const visit of isMissing ? [undefined] : own) {
        const cells = [
          ...[list.name, visit?.day ?? day, number, name, email, company, ticketType, ticketCode],
          ...[visit ? 'attended' : 'no-show', timeOf(visit?.entry), timeOf(visit?.exit)],
          visit?.entry.stationName,
        ];
        rows.push(cells.map((cell) => String(cell ?? '')));
      }
    }
    if (rows.length > maxRows)
      throw new FoyerError('too-large', message('problem.export.tooManyRows', { max: maxRows }));
  }

  for (const list of listsNamed(settings.lists, listId)) {
    const visited = people.flatMap(({ visits }) =>
      visits.filter((visit) => visit.listId === list.id),
    );
    if (list.archived && visited.length === 0) continue;
    const days = [...new Set(visited.map(({ day }) => day))].sort();
    // A workshop that is on another day has no no-shows on this one.
    if (wantedDay && (listId || days.includes(wantedDay))) addRows(list, wantedDay);
    if (wantedDay) continue;
    const isByDay = list.eachDay && days.length > 0 && !days.includes(null);
    for (const day of isByDay ? days : [null]) addRows(list, day ?? undefined);
  }
  return format === 'csv' ? writeCsv(rows, delimiter) : writeXlsx(rows, 'Attendance');
}
