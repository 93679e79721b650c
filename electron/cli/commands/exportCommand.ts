import path from 'node:path';
import { Option, type Command } from 'commander';
import {
  attendanceOptionsSchema,
  exportFormats,
  paymentsOptionsSchema,
  type ExportOptions,
} from '#shared/imports/importOptions';
import { parseInput } from '#shared/protocol/problem';
import { instantOf, minute } from '#shared/time/clock';
import { wallTimeOf } from '#shared/time/eventTime';
import { commandError } from '../commandError';
import { eventCommand, type EventOptions } from '../eventOptions';
import { say } from '../output';
import { readEvent } from '../readEvent';
import { writeUserFile } from '../userFiles';

interface Options extends EventOptions, Partial<ExportOptions> {
  output?: string;
  attendance?: boolean;
  payments?: boolean;
  inside?: boolean;
  totals?: boolean;
  list?: string;
  day?: string;
}

function describeAge(knownAt: string | null, now: string, timeZone: string): string {
  if (!knownAt)
    return 'This has the scans that are stored here. No other station has been heard from.';
  const minutes = Math.max(0, Math.floor((Date.parse(now) - Date.parse(knownAt)) / minute));
  const time = wallTimeOf(knownAt, timeZone).slice(0, 16).replace('T', ' ');
  return `This is as known at ${time} (${minutes} min ago). Later scans at other stations are missing.`;
}

async function contentFor(
  options: Options & ExportOptions,
): Promise<{ content: Buffer; what: string }> {
  const { format, delimiter, attendance, inside, list: listId, day } = options;
  const { attendees, settings, lastContactAt: knownAt } = await readEvent(options);
  if (options.payments) {
    const { writePayments } = await import('#electron/files/writing/writePayments');
    const wanted = parseInput(paymentsOptionsSchema, { format, delimiter, day });
    return {
      content: await writePayments(attendees, settings.event.timeZone, wanted),
      what: 'the payments',
    };
  }
  if (options.totals) {
    const { writeTotals } = await import('#electron/files/writing/writeTotals');
    const now = instantOf(Date.now());
    return {
      content: await writeTotals(attendees, settings, { format, delimiter, now }),
      what: 'the totals',
    };
  }
  if (inside) {
    const { writeInside } = await import('#electron/files/writing/writeInside');
    const now = instantOf(Date.now());
    const { content, count } = await writeInside(attendees, settings, {
      format,
      delimiter,
      listId,
      now,
      knownAt,
    });
    say(describeAge(knownAt, now, settings.event.timeZone));
    return { content, what: `the ${count} who are inside` };
  }
  if (attendance || listId !== undefined || day !== undefined) {
    const { writeAttendance } = await import('#electron/files/writing/writeAttendance');
    const wanted = parseInput(attendanceOptionsSchema, { format, delimiter, listId, day });
    return { content: await writeAttendance(attendees, settings, wanted), what: 'the attendance' };
  }
  const { writeAttendees } = await import('#electron/files/writing/writeAttendees');
  return {
    content: await writeAttendees(attendees, settings, { format, delimiter }),
    what: `${attendees.filter(({ deleted }) => !deleted).length} attendees`,
  };
}

export function addExportCommand(program: Command): void {
  eventCommand(program, 'export', 'write the attendees, with their arrival times and desks')
    .addOption(
      new Option('--format <format>', "default: from the output file's ending, else csv").choices(
        exportFormats,
      ),
    )
    .option('--output <file>', 'default: standard output')
    .addOption(new Option('--delimiter <character>', 'for CSV').choices([',', ';']).default(','))
    .option('--attendance', 'in their place: times in and out, and no-shows, for each list and day')
    .addOption(
      new Option('--inside', 'in their place: who is inside now').conflicts([
        'attendance',
        'payments',
        'day',
      ]),
    )
    .option('--list <name>', 'the attendance of one list, or with --inside who is in it')
    .option('--day <YYYY-MM-DD>', 'the attendance or payments of one day')
    .addOption(new Option('--payments', 'in their place: what desks have taken').conflicts('list'))
    .addOption(
      new Option(
        '--totals',
        "in their place: each person's minutes on each list, and credits",
      ).conflicts(['attendance', 'payments', 'inside', 'list', 'day']),
    )
    .action(async (options: Options) => {
      const { output = '', delimiter = ',' } = options;
      const ending = path.extname(output).slice(1).toLowerCase();
      const format =
        options.format ?? exportFormats.find((candidate) => candidate === ending) ?? 'csv';
      if (format === 'xlsx' && !output && process.stdout.isTTY) {
        throw commandError(
          'invalid',
          'A workbook cannot be shown in a terminal: add --output FILE.',
        );
      }
      const { content, what } = await contentFor({ ...options, format, delimiter });
      if (!output) return void process.stdout.write(content);
      writeUserFile(output, content);
      say(`Wrote ${what} to ${output}.`);
    });
}
