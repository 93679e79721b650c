import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  columnFields,
  dateOrders,
  statusMeanings,
  type ImportChoices,
} from '#shared/imports/importOptions';
import type { ImportQuestion, ImportReport } from '#shared/imports/importReport';
import { untranslated } from '#shared/messages/untranslated';
import { FoyerError } from '#shared/protocol/problem';
import { instantOf } from '#shared/time/clock';
import { eventCommand, withDatabase, type EventOptions } from '../eventOptions';
import { columns, print, printJson } from '../output';
import { readUserFile } from '../userFiles';

interface Options extends EventOptions, Pick<ImportChoices, 'encoding' | 'sheet'> {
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

function howToAnswer(question: ImportQuestion): string {
  switch (question.kind) {
    case 'name-column':
      return '--map "COLUMN=name"';
    case 'date-order':
      return '--dates day-first or --dates month-first';
    case 'status-word':
      return `--status "${question.word}=MEANING" (${statusMeanings.join(', ')})`;
  }
}

function describe({ applied, file, counts, ...report }: ImportReport): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ''] : [];
  const format = [
    file.format.toUpperCase(),
    file.encoding?.name,
    file.sheet && `sheet "${file.sheet}"`,
  ]
    .filter(Boolean)
    .join(', ');
  const tally = `${counts.new} new, ${counts.changed} changed, ${counts.unchanged} unchanged, ${counts.skipped} skipped`;
  const changed = report.rows?.filter(({ outcome }) => outcome === 'changed') ?? [];
  return [
    ...section(
      `Columns (${format})`,
      columns(report.columns.map(({ label, field }) => [label, field])),
    ),
    ...section(
      'First rows',
      columns(
        report.firstRows.map((r) => [
          r.row,
          r.name ?? '(no name)',
          r.email,
          r.company,
          r.ticketType,
          r.ticketCode,
          r.status,
          r.arrived ? 'arrived' : '',
        ]),
      ),
    ),
    ...section(
      'Changed',
      columns(changed.map(({ row, name, reason = '' }) => [`Row ${row}`, name, reason])),
    ),
    ...section(
      'Skipped',
      columns(report.skipped.map(({ row, name, reason = '' }) => [`Row ${row}`, name, reason])),
    ),
    ...section(
      `Not in this file, and kept (${counts.missing})`,
      columns(report.missing.map(({ number, name }) => [`No. ${number}`, name])),
    ),
    ...section('Notes', report.notes),
    applied ? `Imported: ${tally}.` : `Nothing was imported. The file has ${tally}.`,
  ].join('\n');
}

export function addImportCommand(program: Command): void {
  eventCommand(
    program,
    'import',
    'import an attendee list (CSV, TSV or XLSX), and report on every row',
  )
    .argument('<file>')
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
    .action(async (file: string, options: Options) => {
      const { map = {}, status = {}, dates, encoding, sheet, dryRun = false } = options;
      const bytes = readUserFile(file);
      const { importAttendees } = await import('#electron/hub/imports/importAttendees');
      const report = await withDatabase(options, (database) =>
        importAttendees(database, bytes, {
          choices: { columns: map, words: status, dateOrder: dates, encoding, sheet },
          dryRun,
          everyRow: true,
          now: instantOf(Date.now()),
          onProgress: () => undefined,
        }),
      );
      const asked = report.questions.map(
        (question) => `${question.message} Answer with ${howToAnswer(question)}.`,
      );
      if (options.json) printJson(report);
      else if (asked.length === 0 || dryRun) print(describe(report));
      if (asked.length > 0)
        throw new FoyerError(
          'unusable-file',
          untranslated(`Nothing was imported. ${asked.join('\n')}`),
        );
    });
}
