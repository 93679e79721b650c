import type { Command } from 'commander';
import { parseInput } from '#shared/protocol/problem';
import {
  eventDetailsSchema,
  untitledEvent,
  type EventDetails,
} from '#shared/settings/eventDetails';
import { parseSetUpFile, setUpFileOf, startingOn } from '#shared/settings/setUp';
import { instantOf } from '#shared/time/clock';
import { applySetUp } from '#electron/hub/settings/applySetUp';
import { readSection } from '#electron/hub/storage/recordReads';
import { eventCommand, withDatabase, type EventOptions } from '../eventOptions';
import { print } from '../output';
import { readEvent } from '../readEvent';
import { readUserFile, writeUserFile } from '../userFiles';

interface ImportOptions extends EventOptions {
  name?: string;
  firstDay?: string;
}

/** An event keeps its own name, venue and days. What it lacks comes from the file, and the flags outrank both. */
function detailsFor(own: EventDetails, inFile: EventDetails, flags: ImportOptions): EventDetails {
  const dated = own.firstDay ? own : inFile;
  const details = {
    ...dated,
    name: flags.name ?? (own.name === untitledEvent.name ? inFile : own).name,
    venue: own.venue ?? inFile.venue,
  };
  const { firstDay } = flags;
  // Checked without the last day, which follows from the first.
  const checked = parseInput(eventDetailsSchema, {
    ...details,
    ...(firstDay !== undefined && { firstDay, lastDay: null }),
  });
  return firstDay ? startingOn({ ...details, name: checked.name }, firstDay) : checked;
}

export function addSettingsCommand(program: Command): void {
  const settings = program
    .command('settings')
    .description("carry an event's set-up to another, without people or keys");

  eventCommand(settings, 'export', 'write the lists, types, designs, questions and import answers')
    .argument('<file>')
    .action(async (file: string, options: EventOptions) => {
      writeUserFile(file, Buffer.from(setUpFileOf((await readEvent(options)).settings)));
      print(`Wrote the set-up to ${file}.`);
    });

  eventCommand(settings, 'import', "take a set-up, with its dates moved to this event's first day")
    .argument('<file>')
    .option('--name <name>', "default: the event's own, else the file's")
    .option('--first-day <YYYY-MM-DD>', "default: the event's own, else the file's")
    .action(async (file: string, options: ImportOptions) => {
      const setUp = parseSetUpFile(readUserFile(file), file);
      const { name, firstDay } = await withDatabase(options, async (database) => {
        const event = detailsFor(await readSection(database.reader, 'event'), setUp.event, options);
        await applySetUp(database, setUp, event, instantOf(Date.now()));
        return event;
      });
      print(
        `"${name}" now has the set-up in ${file}${firstDay ? `, and begins on ${firstDay}` : ''}.`,
      );
    });
}
