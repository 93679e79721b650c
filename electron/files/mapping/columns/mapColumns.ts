import type { ImportChoices } from '#shared/imports/importOptions';
import { quoted } from '#shared/imports/quoted';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { listColumnPrefix, ownColumns, ownIdHeader } from '../../writing/exportTable';
import { assignByHeaders } from './assignByHeaders';
import { assignByValues } from './assignByValues';
import { columnNamed, type Column } from '../table/column';
import { foreignColumns } from './foreignColumns';
import { assignGuestColumns } from './guestColumns';
import { judgeStatusColumns, type Suspect } from './judgeStatusColumns';
import type { Table } from '../table/table';

/** The columns that the user may have to be asked about. */
export interface UncertainColumns {
  suspects: Suspect[];
  foreign: Column[];
}

function assignOwnFields(columns: Column[]): void {
  for (const column of columns) {
    // Compares the unique label, so that a second column headed "Name" stays an extra.
    const own = ownColumns.find(
      ({ header }) => header.toLowerCase() === column.label.toLowerCase(),
    );
    column.field = own?.field ?? (column.header.startsWith(listColumnPrefix) ? 'ignore' : 'extra');
  }
}

export function isOwnExport({ headers }: Table): boolean {
  return headers.some((header) => header.toLowerCase() === ownIdHeader.toLowerCase());
}

/** Applies the user's choices, and returns the columns without one. */
function assignChosen(columns: Column[], chosen: ImportChoices['columns']): Column[] {
  const unmapped = new Set(columns);
  for (const [name, field] of Object.entries(chosen)) {
    const column = columnNamed(columns, name);
    if (!column) {
      const labels = columns.map(({ label }) => quoted(label));
      const reason = message('problem.file.noSuchColumn', { column: name, columns: labels });
      throw new FoyerError('invalid', reason, { field: 'columns' });
    }
    column.field = field;
    unmapped.delete(column);
  }
  return [...unmapped];
}

/** Gives each column its field: by the user's choice, else by its header, else by its values. */
export function mapColumns(
  table: Table,
  columns: Column[],
  chosen: ImportChoices['columns'],
): UncertainColumns {
  const unchosen = assignChosen(columns, chosen);
  if (isOwnExport(table)) {
    assignOwnFields(unchosen);
    return { suspects: [], foreign: [] };
  }
  const mayBeGuests = assignGuestColumns(unchosen, columns, table);
  const unmapped = unchosen.filter(({ field }) => field === 'extra');
  assignByHeaders(unmapped, columns, table);
  assignByValues(unmapped, columns, table);
  const suspects = [...judgeStatusColumns(unmapped, columns, table), ...mayBeGuests];
  return { suspects, foreign: foreignColumns(unmapped, columns, table.headerRow !== null) };
}
