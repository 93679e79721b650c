import path from 'node:path';
import { Option, type Command } from 'commander';
import { missingActions, type ImportChoices } from '#shared/imports/importOptions';
import { instantOf } from '#shared/time/clock';
import { commandError } from '../commandError';
import { eventCommand, withDatabase, type EventOptions } from '../eventOptions';
import { print, printJson } from '../output';
import { readUserFile } from '../userFiles';
import { describeQuestion, describeReport, describeUndo } from './describeImport';
import { addChoiceOptions, choicesIn, type ChoiceOptions } from './importChoices';

interface Options extends EventOptions, ChoiceOptions, Pick<ImportChoices, 'missing'> {
  undo?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

async function importFile(file: string, options: Options): Promise<void> {
  const { missing, dryRun = false } = options;
  const bytes = readUserFile(file);
  const { importAttendees } = await import('#electron/hub/imports/importAttendees');
  const report = await withDatabase(options, (database) =>
    importAttendees(database, bytes, {
      choices: { ...choicesIn(options), missing, fileName: path.basename(file) },
      dryRun,
      everyRow: true,
      now: instantOf(Date.now()),
      onProgress: () => undefined,
    }),
  );
  const asked = report.questions.map(describeQuestion);
  if (options.json) printJson(report);
  else if (asked.length === 0 || dryRun) print(describeReport(report));
  if (asked.length > 0)
    throw commandError('unusable-file', `Nothing was imported. ${asked.join('\n')}`);
}

async function undoLastImport(options: Options): Promise<void> {
  const { nothingToUndo, previewUndo, undoImport } =
    await import('#electron/hub/imports/undoImport');
  const now = instantOf(Date.now());
  const applied = !options.dryRun;
  const result = await withDatabase(options, (database) =>
    applied
      ? database.write((db) => undoImport(db, { now }))
      : database.snapshot((db) => previewUndo(db, now)),
  );
  if (!result) throw nothingToUndo();
  if (options.json) printJson({ applied, ...result });
  else print(describeUndo(result, applied));
}

export function addImportCommand(program: Command): void {
  const command = eventCommand(
    program,
    'import',
    'import an attendee list (CSV, TSV, XLSX, XLS or ODS), and report on every row',
  )
    .argument('[file]')
    .option('--undo', 'take back the last import, and keep what desks have done since')
    .addOption(
      new Option('--missing <action>', 'what becomes of imported people who are not in the file')
        .choices(missingActions)
        .default('keep'),
    )
    .option('--dry-run', 'report, but change nothing')
    .option('--json', 'print the report as JSON');
  addChoiceOptions(command).action((file: string | undefined, options: Options) => {
    if (options.undo && file) command.error('error: --undo takes no file');
    if (options.undo) return undoLastImport(options);
    return file
      ? importFile(file, options)
      : command.error("error: missing required argument 'file'");
  });
}
