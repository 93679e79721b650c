import type { ImportQuestion } from '#shared/imports/importReport';
import { quoted } from '#shared/imports/quoted';
import { message } from '#shared/messages/message';
import type { Column } from '../table/column';
import { questionText } from './findings';
import type { Table } from '../table/table';

// The questions that are about a file as a whole, and not about some of its rows.

export function askForNames({ headerRow }: Table, columns: Column[]): ImportQuestion {
  const labels = columns.map(({ label }) => quoted(label));
  const question = headerRow
    ? message('import.question.nameColumn', { row: headerRow, columns: labels })
    : message('import.question.nameColumnWithoutHeaders', { columns: labels });
  return { kind: 'name-column', ...questionText(question) };
}

export function askAboutForeignColumns(foreign: Column[]): ImportQuestion {
  const columns = foreign.map(({ label }) => label);
  const question = message('import.question.foreignColumns', { columns: columns.map(quoted) });
  return { kind: 'columns', columns, ...questionText(question) };
}
