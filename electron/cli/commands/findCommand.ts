import type { Command } from 'commander';
import type { Attendee } from '#shared/attendees/attendee';
import { publishAttendee } from '#shared/attendees/publishedAttendee';
import { maxMatches } from '#shared/screens/attendeeList';
import { openStationDatabase } from '#electron/database/stationDatabase';
import { createStationStore } from '#electron/station/storage/stationStore';
import { eventCommand, type EventOptions } from '../eventOptions';
import { wholeNumber } from '../optionValues';
import { columns, print, printJson, say } from '../output';
import { readEvent } from '../readEvent';

/** Runs the desk's search on a temporary in-memory replica. */
function searchAmong(attendees: Attendee[], query: string, limit: number): Attendee[] {
  const db = openStationDatabase(':memory:');
  const { replica, directory } = createStationStore(db);
  replica.edit((edit) =>
    attendees.forEach((body) => edit.confirm({ kind: 'attendee', seq: 1, body })),
  );
  const found = directory.find(query, { limit });
  db.close();
  return found;
}

export function addFindCommand(program: Command): void {
  eventCommand(program, 'find', "the desk's search, best match first")
    .argument('<query...>')
    .option('--json', 'print an array of attendees')
    .option('--limit <count>', 'the most matches to print', wholeNumber(1, 250_000), maxMatches)
    .action(async (words: string[], options: EventOptions & { json?: boolean; limit: number }) => {
      const { attendees, settings } = await readEvent(options);
      const found = searchAmong(attendees, words.join(' '), options.limit).map((each) =>
        publishAttendee(each, settings.groups),
      );
      if (options.json) return printJson(found);
      if (found.length === 0) return say('Nobody matches.');
      const rows = found.map((a) => [
        a.number,
        a.name ?? '(no name)',
        a.email,
        a.company,
        a.ticketCode,
        a.status,
        a.checkedIn ? 'arrived' : '',
      ]);
      print(columns(rows).join('\n'));
    });
}
