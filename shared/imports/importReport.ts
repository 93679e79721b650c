import { z } from 'zod';
import type { AttendeeDetails, TicketStatus } from '../attendees/attendee';
import type { Message } from '../messages/message';
import type { Problem } from '../protocol/problem';
import { instantSchema } from '../protocol/fields';
import type { AnyColumnField, ColumnField, ImportChoices } from './importOptions';

/** An ambiguity in the file. Nothing is imported until every question is answered. */
export type ImportQuestion = { message: string; questionMessage?: Message } & (
  | { kind: 'name-column' }
  | { kind: 'date-order' }
  | { kind: 'status-word'; word: string }
  // A column that would make tickets pending or cancelled if it meant `field`.
  | { kind: 'column'; column: string; field: ColumnField }
  // Columns in a language that Foyer does not know.
  | { kind: 'columns'; columns: string[] }
  // Only an older hub asks this. A current one guesses, and names its guess in a note.
  | { kind: 'encoding'; candidates: { encoding: string; samples: string[] }[] }
);

export interface FileFacts {
  format: 'csv' | 'tsv' | 'xlsx' | 'xls' | 'ods' | 'json';
  /** Null for a workbook. `guessed` is true for a legacy code page that was detected, not chosen. */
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
  /** Why the row was skipped, or what changed. */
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

/** The number of the file's tickets in each status. */
export interface ImportSummary extends Record<TicketStatus | 'arrived', number> {
  /** A file of `arrivals` adds nobody, and only checks in people who are on the list. */
  kind: 'attendees' | 'arrivals';
  /** The columns that the statuses come from. Empty if the file has no status. */
  statusColumns: string[];
  /** The name of the shop, where the tickets come from its API. */
  shop?: string;
}

/** The group that a list goes into. */
export interface ImportGroup {
  name: string;
  isNew: boolean;
  ticketType: string | null;
  /** Why Foyer proposes this group. Absent where the organiser chose it, and for the first. */
  reason?: Message;
  /** The names of all the groups that there are so far. */
  existing: string[];
}

/**
 * What a list does to a person, the weightiest first. `disagrees`: it says something else than the group
 * that owns the ticket, which stands.
 */
export const changeKinds = [
  'stopped',
  'admitted',
  'transferred',
  'missing',
  'disagrees',
  'changed',
  'new',
] as const;
export type ChangeKind = (typeof changeKinds)[number];

export interface FieldChange {
  field: Exclude<keyof AttendeeDetails, 'extras'> | 'checkedIn' | 'groups' | { column: string };
  before: string;
  after: string;
}

export interface PersonChange {
  kind: ChangeKind;
  name: string | null;
  fields: FieldChange[];
}

export interface ImportReport {
  /** False after a dry run, and while there are questions. */
  applied: boolean;
  /** Absent from an older hub's report. */
  summary?: ImportSummary;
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
  /** Imported earlier, and not in this file. */
  missing: { number: number | null; name: string | null }[];
  /** How many of the missing attendees are cancelled, if the user chose to cancel them. */
  missingCancelled?: number;
  /** Absent for a file of arrivals, and like the next two from an older hub's report. */
  group?: ImportGroup;
  /** Who changes, in the order of `changeKinds`. A long list is cut short. */
  changes?: { counts: Record<ChangeKind, number>; people: PersonChange[] };
  /** The answers that hold for this file, whether given now or remembered. */
  answers?: Pick<ImportChoices, 'columns' | 'words'>;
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

/** The last import, and what undoing it does. */
export const importUndoSchema = z.object({
  importedAt: instantSchema,
  /** Attendees whom the import added, and whom the undo removes. */
  removed: z.int(),
  /** Attendees whom the import added, and who stay because a desk has worked on them. */
  kept: z.int(),
  /** Attendees whom the import changed, and whose earlier details are restored. */
  restored: z.int(),
  /** Where the last import was the removal of a group, its name. */
  removedGroup: z.string().optional(),
});
export type ImportUndo = z.infer<typeof importUndoSchema>;

export const lastImportSchema = z.object({ last: importUndoSchema.nullable() });
