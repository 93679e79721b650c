import type { Attendee } from '#shared/attendees/attendee';
import type { ListedAttendee } from '#shared/screens/attendeeList';
import type { Doubt } from '#shared/screens/checkInResult';
import type { Outcome, Passed } from '../../verdict/outcome';
import type { Card, Desk, Move, Page, Search, Waiting } from './desk';

/** The station's answer to a request. Null if there is nothing to show. */
export type Answer =
  Outcome | { doubt: Doubt } | { undone: Passed[] } | { handedOut: Passed } | null;

/** Times are on the clock of `performance.now()`. */
export type DeskEvent =
  // The registrar's keys and clicks, and the scanner.
  | { type: 'search'; change: Partial<Search> }
  | { type: 'move'; move: Move }
  | { type: 'point'; attendee: ListedAttendee }
  | { type: 'tick'; id: string }
  | { type: 'untick-all' }
  | { type: 'enter'; at: number; readings: string[] }
  | { type: 'choose'; ids: string[] }
  | { type: 'go-on' }
  // Both are for the person on the verdict.
  | { type: 'book' }
  | { type: 'hand-out'; listId: string }
  | { type: 'scan'; readings: string[] }
  | { type: 'undo'; passed?: Passed[] }
  | { type: 'redo'; passed: Passed[] }
  | { type: 'escape' }
  | { type: 'set-mode'; isLookingUp: boolean }
  /** Takes down the card, or only this one. */
  | { type: 'dismiss'; card?: Card }
  /** Shows someone in the whole list, with the verdict if they were just registered and checked in. */
  | { type: 'reveal'; attendee: Attendee | null; outcome?: Outcome }
  // The station. A null page is a search that failed.
  | { type: 'listed'; page: Page | null }
  | { type: 'answered'; answer: Answer; at: number }
  | { type: 'refreshed'; id: string; attendee: Attendee | null }
  | { type: 'removed'; id: string };

export type Effect =
  | { do: 'ask'; request: Waiting }
  | { do: 'fetch-rows' }
  | { do: 'scroll'; index: number }
  | { do: 'focus-search' }
  | { do: 'announce'; card: Card; isOfScan: boolean }
  | { do: 'say'; what: 'nothing-to-undo' | 'too-many-ticks' };

/** The desk after an event, and what has to be done about it. */
export type Next = [Desk, ...Effect[]];

/** Runs a further change on the result of the first. */
export function andThen([desk, ...effects]: Next, change: (desk: Desk) => Next): Next {
  const [next, ...further] = change(desk);
  return [next, ...effects, ...further];
}
