import type { Attendee } from '#shared/attendees/attendee';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { doorRulesOf, type RuleSettings } from '#shared/checkIn/doorRules';
import { lastSeenInside } from '#shared/checkIn/whereabouts';
import type { ExportOptions } from '#shared/imports/importOptions';
import { zonedTimesIn } from '#shared/time/eventTime';
import { listsNamed } from './listsNamed';
import { writeCsv, writeXlsx } from './writeTable';

const headers = {
  ...{ number: 'Number', name: 'Name', email: 'Email', company: 'Company' },
  ...{ ticketType: 'Ticket type', ticketCode: 'Ticket code' },
  ...{ list: 'List', since: 'Since', desk: 'Desk', knownAt: 'Known at' },
};

interface Options extends ExportOptions {
  /** A list's id or name. Without one, the whole venue. */
  listId?: string;
  now: string;
  /** When this copy of the event last heard from the other stations. */
  knownAt: string | null;
}

/** A row for each person who is inside now, with the place where they were last seen. */
export async function writeInside(
  everyone: Attendee[],
  settings: RuleSettings,
  { format, delimiter, listId, now, knownAt }: Options,
): Promise<{ content: Buffer; count: number }> {
  const rules = doorRulesOf(settings);
  const [place = mainEntrance] = listsNamed(settings.lists, listId);
  const people = everyone.flatMap((attendee) => {
    const entry = lastSeenInside(attendee, place.id, rules, now);
    if (!entry) return [];
    const { id, number, name, email, company, ticketType, ticketCode } = attendee;
    const list = settings.lists.find((each) => each.id === entry.listId)?.name ?? null;
    const seen = { list, since: entry.at, desk: entry.stationName, knownAt };
    return { id, number, name, email, company, ticketType, ticketCode, ...seen };
  });
  const count = people.length;
  if (format === 'json')
    return { count, content: Buffer.from(`${JSON.stringify(people, null, 2)}\n`) };

  const zonedTime = zonedTimesIn(rules.timeZone);
  const keys = Object.keys(headers) as (keyof typeof headers)[];
  const rows = people
    .map((person) => ({
      ...person,
      since: person.since && zonedTime(person.since),
      knownAt: knownAt && zonedTime(knownAt),
    }))
    .map((person) => keys.map((key) => String(person[key] ?? '')));
  rows.unshift(Object.values(headers));
  return {
    count,
    content: format === 'csv' ? writeCsv(rows, delimiter) : await writeXlsx(rows, 'Inside'),
  };
}
