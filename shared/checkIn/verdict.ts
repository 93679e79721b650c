import type { Attendee } from '../attendees/attendee';
import type { Passage } from '../attendees/attendeeOperations';
import { comparable } from '../attendees/personKey';
import { presenceOn, type CheckInFact, type Direction, type Override } from './checkInFact';
import { mainEntrance, type CheckInList } from './checkInList';

/** Where a desk stands: at which list, letting people in or out. */
export interface Door {
  list: CheckInList;
  direction: Direction;
}

/** A desk whose list has been removed is back at the main entrance. */
export function doorOf(
  lists: CheckInList[],
  { listId, direction }: { listId: string; direction: Direction },
): Door {
  return { list: lists.find(({ id }) => id === listId) ?? lists[0] ?? mainEntrance, direction };
}

export type Verdict =
  | { kind: 'welcome' }
  | { kind: 'goodbye' }
  | { kind: 'not-inside' }
  | { kind: 'already-in'; first: CheckInFact }
  | { kind: 'pending' }
  | { kind: 'cancelled'; reason?: 'replaced' }
  | { kind: 'wrong-list'; reason: 'ticket-type' | 'not-yet-open' | 'closed' }
  | { kind: 'unknown' };

/** For a code that the shop has replaced, at any door, and whether or not its holder is in. */
export const replacedVerdict: Verdict = { kind: 'cancelled', reason: 'replaced' };

export function admitsTicketType({ ticketTypes }: CheckInList, ticketType: string | null): boolean {
  return ticketTypes.length === 0 || ticketTypes.map(comparable).includes(comparable(ticketType));
}

/** The one rule of the door. Hub and station both use it, so online and offline always agree. */
export function verdictFor(attendee: Attendee | undefined, door: Door, now: string): Verdict {
  if (!attendee || attendee.deleted) return { kind: 'unknown' };
  const { list, direction } = door;
  const first = presenceOn(attendee.checkIns, list.id);

  if (direction === 'out') return { kind: first ? 'goodbye' : 'not-inside' };
  if (first) return { kind: 'already-in', first };
  if (attendee.status === 'cancelled') return { kind: 'cancelled' };
  if (!admitsTicketType(list, attendee.ticketType)) {
    return { kind: 'wrong-list', reason: 'ticket-type' };
  }
  if (list.opensAt && now < list.opensAt) return { kind: 'wrong-list', reason: 'not-yet-open' };
  if (list.closesAt && now > list.closesAt) return { kind: 'wrong-list', reason: 'closed' };
  return { kind: attendee.status === 'pending' ? 'pending' : 'welcome' };
}

function letsThrough({ kind }: Verdict): boolean {
  return kind === 'welcome' || kind === 'goodbye';
}

export function canOverrule(verdict: Verdict): verdict is Verdict & { kind: Override } {
  return ['already-in', 'cancelled', 'pending', 'wrong-list'].includes(verdict.kind);
}

/** What to record for a verdict, or null where the door stays shut. */
export function passageFor(verdict: Verdict, door: Door, overrule: boolean): Passage | null {
  const passage = { listId: door.list.id, direction: door.direction };
  if (letsThrough(verdict)) return { ...passage, override: null };
  return overrule && canOverrule(verdict) ? { ...passage, override: verdict.kind } : null;
}
