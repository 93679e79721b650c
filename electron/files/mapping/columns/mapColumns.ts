import type { ImportChoices } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { listColumnPrefix, ownColumns, ownIdHeader } from '../../writing/exportTable';
import { assignByHeaders } from './assignByHeaders';
import { assignByValues } from './assignByValues';
import { columnNamed, type Column } from '../table/column';
import { foreignColumns } from './foreignColumns';
import { judgeStatusColumns, type Suspect } from './judgeStatusColumns';
import { quoted } from '../table/quoted';
import type { Table } from '../table/table';

/** What is left open once every column has its field. */
export interface Doubts {
  suspects: Suspect[];
  foreign: Column[];
}

function assignOwnFields(columns: Column[]): void {
  for (const column of columns) {
    // By label, so that an extra column that is also called "Name" stays an extra.
    const own = ownColumns.find(
      ({ header }) => header.toLowerCase() === column.label.toLowerCase(),
    );
    column.field = own?.field ?? (column.header.startsWith(listColumnPrefix) ? 'ignore' : 'extra');
  }
}

export function isOwnExport({ headers }: Table): boolean {
  return headers.some((header) => header.toLowerCase() === ownIdHeader.toLowerCase());
}

/** Returns the columns that the user has said nothing about. */
function assignChosen(columns: Column[], chosen: ImportChoices['columns']): Column[] {
  const open = new Set(columns);
  for (const [name, field] of Object.entries(chosen)) {
    const column = columnNamed(columns, name);
    if (!column) {
      const labels = columns.map(({ label }) => quoted(label));
      const reason = message('problem.file.noSuchColumn', { column: name, columns: labels });
      throw new FoyerError('invalid', reason, { field: 'columns' });
    }
    column.field = field;
    open.delete(column);
  }
  return [...open];
}

/** Gives each column its field: by the user's choice, else by its header, else by its values. */
export function mapColumns(
  table: Table,
  columns: Column[],
  chosen: ImportChoices['columns'],
): Doubts {
  const open = assignChosen(columns, chosen);
  if (isOwnExport(table)) {
    assignOwnFields(open);
    return { suspects: [], foreign: [] };
  }
  assignByHeaders(open, columns, table);
  assignByValues(open, columns, table);
  const suspects = judgeStatusColumns(open, columns, table);
  return { suspects, foreign: foreignColumns(open, columns, table.headerRow !== null) };
}
