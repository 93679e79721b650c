import type { Direction } from '#shared/checkIn/checkInFact';
import type { Language } from '#shared/messages/languages';
import type { PhoneChange } from '#shared/phones/phoneRecords';
import type { JoinResult } from '#shared/protocol/joining';
import type { OperationOf } from '#shared/protocol/operations';
import type { Stamped } from '#shared/protocol/operationEnvelope';
import type { ClockValues } from '#shared/time/hubClock';

export type PhoneOperation = Stamped<OperationOf<'checkIn.record' | 'checkIn.undo'>>;

/** An operation stays after it is sent, for a hub that has lost it. It holds no name and no code. */
export interface OwnOperation {
  /** Its place in the order in which they were made. */
  place: number;
  eventId: string;
  state: 'waiting' | 'sent' | 'refused';
  operation: PhoneOperation;
}

/** How far the copy has come. */
export interface Position {
  logId: string;
  cursor: number;
  mark?: string;
  view?: string;
  erasures: number;
}

/** The copy is stored as the pages in which it came, since a write for each person would take seconds. */
export interface Page {
  changes: PhoneChange[];
  position: Position;
}

export interface Values extends ClockValues {
  /** `secret` is that of the link, so that opening it again joins no second time. */
  membership: (JoinResult & { secret: string }) | null;
  door: { listId: string; direction: Direction };
  language: Language;
}

export interface Saved {
  values: Partial<Values>;
  operations: OwnOperation[];
  pages: Page[];
}

export interface Write extends Partial<Saved> {
  /** The places of the operations to remove. */
  removed?: number[];
  /** `pages` take the place of all the earlier ones. */
  replacesPages?: boolean;
}

export interface PhoneStorage {
  load(): Promise<Saved>;
  /** Resolves once all of it is on the disk. */
  commit(write: Write): Promise<void>;
}
