import type { Attendee } from '../attendees/attendee';
import type { Passage } from '../attendees/attendeeOperations';
import { comparable } from '../attendees/personKey';
import type { CheckInFact, Direction, Override } from './checkInFact';
import { plainRules, scopeAt, type DoorRules } from './doorRules';
import { presenceIn, staysOf, staysWithin } from './stays';
import { mainEntrance, type CheckInList } from './checkInList';

/** The check-in list and the direction that a station is set to. */
export interface Door {
  list: CheckInList;
  direction: Direction;
  rules: DoorRules;
}

/** Falls back to the main entrance if the station's list has been removed. */
export function doorOf(
  lists: CheckInList[],
  { listId, direction }: { listId: string; direction: Direction },
  rules = plainRules,
): Door {
  const list = lists.find(({ id }) => id === listId) ?? lists[0] ?? mainEntrance;
  return { list, direction, rules };
}

export type Verdict =
  // `isBack`: this is today's first entry, and the attendee also came on an earlier day.
  | { kind: 'welcome'; isBack?: true }
  | { kind: 'goodbye' }
  | { kind: 'not-inside' }
  | { kind: 'already-in'; first: CheckInFact }
  | { kind: 'pending' }
  | { kind: 'cancelled'; reason?: 'replaced' }
  | { kind: 'wrong-list'; reason: 'ticket-type' | 'not-yet-open' | 'closed' }
  | { kind: 'unknown' };

/** The verdict for a code that the shop has replaced, at any door, even if its holder is inside. */
export const replacedVerdict: Verdict = { kind: 'cancelled', reason: 'replaced' };

export function admitsTicketType({ ticketTypes }: CheckInList, ticketType: string | null): boolean {
  return ticketTypes.length === 0 || ticketTypes.map(comparable).includes(comparable(ticketType));
}

/** Decides whether an attendee may pass. Hub and station both use it, so online and offline agree. */
export function verdictFor(attendee: Attendee | undefined, door: Door, now: string): Verdict {
  if (!attendee || attendee.deleted) return { kind: 'unknown' };
  const { list, direction, rules = plainRules } = door;
  const [stays, scope] = [staysOf(attendee.checkIns, rules), scopeAt(list.id, rules, now)];
  const first = presenceIn(stays, scope);

  if (direction === 'out') return { kind: first ? 'goodbye' : 'not-inside' };
  if (first) return { kind: 'already-in', first };
  if (attendee.status === 'cancelled') return { kind: 'cancelled' };
  if (!admitsTicketType(list, attendee.ticketType)) {
    return { kind: 'wrong-list', reason: 'ticket-type' };
  }
  if (list.opensAt && now < list.opensAt) return { kind: 'wrong-list', reason: 'not-yet-open' };
  if (list.closesAt && now > list.closesAt) return { kind: 'wrong-list', reason: 'closed' };
  if (attendee.status === 'pending') return { kind: 'pending' };
  const isBack =
    staysWithin(stays, scope).length === 0 && stays.some(({ listId }) => listId === list.id);
  return isBack ? { kind: 'welcome', isBack } : { kind: 'welcome' };
}

function letsThrough({ kind }: Verdict): boolean {
  return kind === 'welcome' || kind === 'goodbye';
}

export function canOverrule(verdict: Verdict): verdict is Verdict & { kind: Override } {
  return ['already-in', 'cancelled', 'pending', 'wrong-list'].includes(verdict.kind);
}

/** The entry or exit to record for a verdict, or null if the attendee is turned away. */
export function passageFor(verdict: Verdict, door: Door, overrule: boolean): Passage | null {
  const passage = { listId: door.list.id, direction: door.direction };
  if (letsThrough(verdict)) return { ...passage, override: null };
  return overrule && canOverrule(verdict) ? { ...passage, override: verdict.kind } : null;
}
