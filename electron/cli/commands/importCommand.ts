import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  columnFields,
  dateOrders,
  missingActions,
  statusMeanings,
  type ImportChoices,
} from '#shared/imports/importOptions';
import { untranslated } from '#shared/messages/untranslated';
import { FoyerError } from '#shared/protocol/problem';
import { instantOf } from '#shared/time/clock';
import { eventCommand, withDatabase, type EventOptions } from '../eventOptions';
import { print, printJson } from '../output';
import { readUserFile } from '../userFiles';
import { describeQuestion, describeReport, describeUndo } from './describeImport';

interface Options
  extends EventOptions, Pick<ImportChoices, 'encoding' | 'sheet' | 'keepUnknown' | 'missing'> {
  undo?: boolean;
  dryRun?: boolean;
  json?: boolean;
  map?: ImportChoices['columns'];
  status?: ImportChoices['words'];
  dates?: ImportChoices['dateOrder'];
}

/** Gathers repeated `NAME=VALUE` options. The name may hold an equals sign. */
function pairsOf<T extends string>(
  allowed: readonly T[],
): (text: string, pairs?: Record<string, T>) => Record<string, T> {
  const loosely = (word: string): string => word.replace(/[\s_-]/g, '').toLowerCase();
  return (text, pairs) => {
    const at = text.lastIndexOf('=');
    const value = allowed.find((candidate) => loosely(candidate) === loosely(text.slice(at + 1)));
    if (at < 1 || !value)
      throw new InvalidArgumentError(`After "=" must come one of: ${allowed.join(', ')}.`);
    return { ...pairs, [text.slice(0, at).trim()]: value };
  };
}

async function importFile(file: string, options: Options): Promise<void> {
  const { map = {}, status = {}, dates: dateOrder, dryRun = false } = options;
  const { encoding, sheet, keepUnknown, missing } = options;
  const bytes = readUserFile(file);
  const { importAttendees } = await import('#electron/hub/imports/importAttendees');
  const report = await withDatabase(options, (database) =>
    importAttendees(database, bytes, {
      choices: { columns: map, words: status, dateOrder, encoding, sheet, keepUnknown, missing },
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
    throw new FoyerError(
      'unusable-file',
      untranslated(`Nothing was imported. ${asked.join('\n')}`),
    );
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
  eventCommand(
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
    .option('--json', 'print the report as JSON')
    .option(
      '--map <column=field>',
      `say what a column holds: ${columnFields.join(', ')}`,
      pairsOf(columnFields),
    )
    .option(
      '--status <word=meaning>',
      `say what a status word means: ${statusMeanings.join(', ')}`,
      pairsOf(statusMeanings),
    )
    .addOption(new Option('--dates <order>', 'say how to read 03/04/2026').choices(dateOrders))
    .option('--encoding <name>', "the file's encoding, such as windows-1250")
    .option('--sheet <name>', "the workbook's sheet")
    .option('--keep-unknown', 'keep columns in a language that Foyer does not know as details')
    .action((file: string | undefined, options: Options, command: Command) => {
      if (options.undo && file) command.error('error: --undo takes no file');
      if (options.undo) return undoLastImport(options);
      return file
        ? importFile(file, options)
        : command.error("error: missing required argument 'file'");
    });
}
