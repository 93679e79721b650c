import type { ImportChoices } from '#shared/imports/importOptions';
import type { Column } from '../table/column';
import type { Findings } from './findings';
import type { Table } from '../table/table';

/** What is needed to read the rows of a table whose columns have their fields. */
export interface RowContext {
  table: Table;
  columns: Column[];
  choices: ImportChoices;
  timeZone: string;
  datesFrom1904: boolean;
  findings: Findings;
}
