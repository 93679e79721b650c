import path from 'node:path';
import { Option, type Command } from 'commander';
import { exportFormats, type ExportOptions } from '#shared/imports/importOptions';
import { untranslated } from '#shared/messages/untranslated';
import { FoyerError } from '#shared/protocol/problem';
import { eventCommand, type EventOptions } from '../eventOptions';
import { say } from '../output';
import { readEvent } from '../readEvent';
import { writeUserFile } from '../userFiles';

export function addExportCommand(program: Command): void {
  eventCommand(program, 'export', 'write the attendees, with their arrival times and desks')
    .addOption(
      new Option('--format <format>', "default: from the output file's ending, else csv").choices(
        exportFormats,
      ),
    )
    .option('--output <file>', 'default: standard output')
    .addOption(new Option('--delimiter <character>', 'for CSV').choices([',', ';']).default(','))
    .action(async (options: EventOptions & Partial<ExportOptions> & { output?: string }) => {
      const { output, delimiter = ',' } = options;
      const ending = path
        .extname(output ?? '')
        .slice(1)
        .toLowerCase();
      const format =
        options.format ?? exportFormats.find((candidate) => candidate === ending) ?? 'csv';
      if (format === 'xlsx' && !output && process.stdout.isTTY) {
        throw new FoyerError(
          'invalid',
          untranslated('A workbook cannot be shown in a terminal: add --output FILE.'),
        );
      }
      const { writeAttendees } = await import('#electron/files/writing/writeAttendees');
      const { attendees, settings } = await readEvent(options);
      const content = await writeAttendees(attendees, settings, { format, delimiter });
      if (!output) return void process.stdout.write(content);
      writeUserFile(output, content);
      say(`Wrote ${attendees.filter(({ deleted }) => !deleted).length} attendees to ${output}.`);
    });
}
