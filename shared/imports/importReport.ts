import type { AttendeeDetails } from '../attendees/attendee';
import type { Message } from '../messages/message';
import type { Problem } from '../protocol/problem';
import type { AnyColumnField } from './importOptions';

/** Something that the file leaves open. While there is one, nothing is imported. */
export type ImportQuestion = { message: string; questionMessage?: Message } & (
  { kind: 'name-column' } | { kind: 'date-order' } | { kind: 'status-word'; word: string }
);

export interface FileFacts {
  format: 'csv' | 'tsv' | 'xlsx' | 'json';
  /** For text files. `guessed` says that the file does not mark it. */
  encoding: { name: string; guessed: boolean } | null;
  sheet: string | null;
  sheets: string[];
  /** Null where the first row is already a person. */
  headerRow: number | null;
}

interface ColumnReading {
  /** The header, numbered where it appears twice. */
  label: string;
  field: AnyColumnField;
  sample: string;
}

export interface RowOutcome {
  /** As a spreadsheet numbers it. */
  row: number;
  name: string | null;
  outcome: 'new' | 'changed' | 'unchanged' | 'skipped';
  /** Why it was skipped, or what changed. */
  reason?: string;
  reasonMessage?: Message;
}

type PreviewRow = Pick<
  AttendeeDetails,
  'name' | 'email' | 'company' | 'ticketType' | 'ticketCode' | 'status'
> & {
  row: number;
  arrived: boolean;
};

export interface ImportReport {
  /** False after a dry run, and while there are questions. */
  applied: boolean;
  file: FileFacts;
  columns: ColumnReading[];
  questions: ImportQuestion[];
  /** What was assumed, or could not be used. */
  notes: string[];
  /** In the order of `notes`. An older hub sends none of a report's messages. */
  noteMessages?: Message[];
  firstRows: PreviewRow[];
  counts: Record<RowOutcome['outcome'] | 'missing', number>;
  skipped: RowOutcome[];
  /** Imported earlier, and not in this file. They are kept. */
  missing: { number: number | null; name: string | null }[];
  /** Every row, where that was asked for. */
  rows?: RowOutcome[];
}

export interface ImportProgress {
  stage: 'reading' | 'comparing' | 'saving';
  /** From 0 to 1. */
  done: number;
}

/** One line of the hub's answer to an import. The last has the report or the problem. */
export type ImportLine =
  { progress: ImportProgress } | { report: ImportReport } | { problem: Problem };
