import path from 'node:path';
import { Option, type Command } from 'commander';
import {
  attendanceOptionsSchema,
  exportFormats,
  paymentsOptionsSchema,
  type ExportOptions,
} from '#shared/imports/importOptions';
import { parseInput } from '#shared/protocol/problem';
import { commandError } from '../commandError';
import { eventCommand, type EventOptions } from '../eventOptions';
import { say } from '../output';
import { readEvent } from '../readEvent';
import { writeUserFile } from '../userFiles';

interface Options extends EventOptions, Partial<ExportOptions> {
  output?: string;
  attendance?: boolean;
  payments?: boolean;
  list?: string;
  day?: string;
}

async function contentFor(
  options: Options & ExportOptions,
): Promise<{ content: Buffer; what: string }> {
  const { format, delimiter, attendance, list: listId, day } = options;
  const { attendees, settings } = await readEvent(options);
  if (options.payments) {
    const { writePayments } = await import('#electron/files/writing/writePayments');
    const wanted = parseInput(paymentsOptionsSchema, { format, delimiter, day });
    return {
      content: await writePayments(attendees, settings.event.timeZone, wanted),
      what: 'the payments',
    };
  }
  if (attendance) {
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
      new Option('--list <name>', 'the attendance of one list').implies({ attendance: true }),
    )
    .addOption(
      new Option('--day <YYYY-MM-DD>', 'the attendance or payments of one day').implies({
        attendance: true,
      }),
    )
    .addOption(new Option('--payments', 'in their place: what desks have taken').conflicts('list'))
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
