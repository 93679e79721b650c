import type { Attendee } from '#shared/attendees/attendee';
import type { ImportQuestion, RowOutcome } from '#shared/imports/importReport';
import { stampsOf } from '#shared/merge/mergeRecords';
import { latestStamp, nextStamp, type Stamp } from '#shared/merge/stamp';
import { message, type Message } from '#shared/messages/message';
import type { LogRow } from '../storage/recordReads';

export interface AttendeeWrite {
  before?: Attendee;
  after: Attendee;
}

/** What a file would change. */
export interface ImportPlan {
  outcomes: RowOutcome[];
  writes: AttendeeWrite[];
  missing: Attendee[];
  missingCancelled?: number;
  /** What is left open once the file has met the list. */
  questions?: ImportQuestion[];
  notes: Message[];
}

/** Where and when an import is made. */
export interface ImportMoment {
  log: LogRow;
  now: string;
}

export function stampAbove(attendee: Attendee, { log, now }: ImportMoment): Stamp {
  return nextStamp(now, latestStamp(stampsOf('attendee', attendee)), log.id);
}

export function changedRow(row: number, name: string | null, fields: string[]): RowOutcome {
  const reasonMessage = message('import.reason.changed', { fields });
  return { row, name, outcome: 'changed', reason: fields.join(', '), reasonMessage };
}
