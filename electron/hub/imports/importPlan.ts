import type { Attendee } from '#shared/attendees/attendee';
import type { FieldChange, ImportQuestion, RowOutcome } from '#shared/imports/importReport';
import { stampsOf } from '#shared/merge/mergeRecords';
import { latestStamp, nextStamp, type Stamp } from '#shared/merge/stamp';
import { message, type Message } from '#shared/messages/message';
import type { LogRow } from '../storage/recordReads';
import type { ChosenGroup } from './groups/chooseGroup';

export interface AttendeeWrite {
  before?: Attendee;
  after: Attendee;
}

/** What a file would change. */
export interface ImportPlan {
  outcomes: RowOutcome[];
  writes: AttendeeWrite[];
  /** The group's people whom the list no longer has. */
  missing: Attendee[];
  /** Absent for a file of arrivals. */
  chosen?: ChosenGroup;
  /** Where the list says something else than the group that owns the ticket. */
  disagreements?: { attendee: Attendee; fields: FieldChange[] }[];
  missingCancelled?: number;
  /** Questions that arise from comparing the file with the attendee list. */
  questions?: ImportQuestion[];
  notes: Message[];
}

/** The hub's log and the current time, from which an import makes its stamps. */
export interface ImportContext {
  log: LogRow;
  now: string;
}

export function stampAbove(attendee: Attendee, { log, now }: ImportContext): Stamp {
  return nextStamp(now, latestStamp(stampsOf('attendee', attendee)), log.id);
}

export function changedRow(row: number, name: string | null, fields: string[]): RowOutcome {
  const reasonMessage = message('import.reason.changed', { fields });
  return { row, name, outcome: 'changed', reason: fields.join(', '), reasonMessage };
}
