import type { ImportChoices } from '#shared/imports/importOptions';
import type { Column } from '../table/column';
import type { Findings } from './findings';
import type { Table } from '../table/table';

/** What is needed to read the rows of a table whose columns have their fields. */
export interface RowContext {
  table: Table;
  /** The sheet, where its name tells it from others in the workbook. `isFirst` among those with people. */
  sheet?: { name: string; isFirst: boolean };
  /** Whether the name of any sheet or section in the file makes tickets pending or cancelled. */
  hasStoppingHeading: boolean;
  columns: Column[];
  choices: ImportChoices;
  timeZone: string;
  datesFrom1904: boolean;
  findings: Findings;
}
