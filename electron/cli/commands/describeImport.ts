import { firstGroup } from '#shared/attendees/groups';
import { statusMeanings } from '#shared/imports/importOptions';
import type { ImportQuestion, ImportReport, ImportUndo } from '#shared/imports/importReport';
import { describeStatusSource } from '#shared/imports/summaryText';
import { english } from '#shared/messages/translator';
import { columns } from '../output';

function howToAnswer(question: ImportQuestion): string {
  switch (question.kind) {
    case 'name-column':
      return '--map "COLUMN=name".';
    case 'date-order':
      return '--dates day-first or --dates month-first.';
    case 'status-word':
      return `--status "${question.word}=MEANING" (${statusMeanings.join(', ')}).`;
    case 'column':
      return `--map "${question.column}=${question.field}" if it does, or else --map "${question.column}=extra".`;
    case 'columns':
      return '--map "COLUMN=FIELD" for those that matter, and --keep-unknown to keep the rest as details.';
    case 'encoding':
      return '--encoding NAME.';
  }
}

export const describeQuestion = (question: ImportQuestion): string =>
  `${question.message} Answer with ${howToAnswer(question)}`;

function describeSummary({ summary }: ImportReport): string[] {
  if (!summary) return [];
  const { kind, valid, pending, cancelled, arrived } = summary;
  const figures =
    kind === 'arrivals'
      ? `${arrived} arrived.`
      : `${valid} valid, ${pending} pending, ${cancelled} cancelled.`;
  return [`${figures} ${english.format(describeStatusSource(summary))}`, ''];
}

function describeGroup({ group }: ImportReport): string[] {
  if (!group || (group.existing.length === 0 && group.name === firstGroup.name)) return [];
  const which = group.isNew
    ? `A new group, "${group.name}".`
    : `A newer export of "${group.name}".`;
  const why = group.reason ? ` ${english.format(group.reason)} --group NAME chooses another.` : '';
  return [which + why, ''];
}

function disagreementLines({ changes }: ImportReport): string[] {
  return columns(
    (changes?.people ?? [])
      .filter(({ kind }) => kind === 'disagrees')
      .flatMap(({ name, fields }) =>
        fields.map(({ field, before, after }) => [
          name,
          typeof field === 'string' ? field : field.column,
          `stays "${before}", not "${after}"`,
        ]),
      ),
  );
}

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ''] : [];

export function describeReport(report: ImportReport): string {
  const { applied, file, counts, missingCancelled } = report;
  const format = [
    file.format.toUpperCase(),
    file.encoding?.name,
    file.sheet && `sheet "${file.sheet}"`,
  ]
    .filter(Boolean)
    .join(', ');
  const tally = `${counts.new} new, ${counts.changed} changed, ${counts.unchanged} unchanged, ${counts.skipped} skipped`;
  const rowLines = (rows: ImportReport['skipped']): string[] =>
    columns(rows.map(({ row, name, reason = '' }) => [`Row ${row}`, name, reason]));
  return [
    ...describeSummary(report),
    ...describeGroup(report),
    ...section(
      `Columns (${format})`,
      columns(report.columns.map(({ label, field }) => [label, field])),
    ),
    ...section(
      'First rows',
      columns(
        report.firstRows.map((r) => [
          ...[r.row, r.name ?? '(no name)', r.email, r.company, r.ticketType, r.ticketCode],
          ...[r.status, r.arrived ? 'arrived' : ''],
        ]),
      ),
    ),
    ...section(
      'Changed',
      rowLines(report.rows?.filter(({ outcome }) => outcome === 'changed') ?? []),
    ),
    ...section('Disagrees with the group that owns the ticket', disagreementLines(report)),
    ...section('Skipped', rowLines(report.skipped)),
    ...section(
      missingCancelled === undefined
        ? `Not in this file, and kept (${counts.missing})`
        : `Not in this file (${counts.missing}), newly cancelled: ${missingCancelled}`,
      columns(report.missing.map(({ number, name }) => [`No. ${number}`, name])),
    ),
    ...section(
      'Answers about status words (--forget WORD takes one back)',
      columns(Object.entries(report.answers?.words ?? {})),
    ),
    ...section('Notes', report.notes),
    applied ? `Imported: ${tally}.` : `Nothing was imported. The file has ${tally}.`,
  ].join('\n');
}

export function describeUndo(
  { importedAt, removed, kept, restored }: ImportUndo,
  applied: boolean,
): string {
  const tally = `${removed} removed, ${restored} restored, ${kept} kept for a desk's work`;
  return applied
    ? `The import of ${importedAt} is undone: ${tally}.`
    : `Nothing was undone. For the import of ${importedAt}, there would be ${tally}.`;
}
