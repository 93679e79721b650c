import type { Attendee } from '../attendees/attendee';
import type { Passage } from '../attendees/attendeeOperations';
import { comparable } from '../attendees/personKey';
import { hasBooked } from './bookings';
import type { CheckInFact, Direction } from './checkInFact';
import { plainRules, scopeAt, type DoorRules } from './doorRules';
import { canLeave, ongoingStays, staysOf, staysWithin } from './stays';
import { validOnlyWhen, type ValidWhen } from './validity';
import { mainEntrance, type CheckInList } from './checkInList';

/** The check-in list and the direction that a station is set to. */
export interface Door {
  list: CheckInList;
  direction: Direction;
  rules: DoorRules;
}

/** Falls back to the main entrance if the station's list has been removed. A hand-out has no way out. */
export function doorOf(
  lists: CheckInList[],
  { listId, direction }: { listId: string; direction: Direction },
  rules = plainRules,
): Door {
  const list =
    lists.find(({ id, archived }) => id === listId && !archived) ?? lists[0] ?? mainEntrance;
  return { list, direction: list.handOut ? 'in' : direction, rules };
}

type ListReason = 'ticket-type' | 'not-booked' | 'not-yet-open' | 'closed';

/** One reason to turn a ticket's holder away. A desk may overrule it. */
export type Objection =
  | { kind: 'cancelled'; reason?: 'replaced' }
  | { kind: 'already-in'; first: CheckInFact }
  | { kind: 'wrong-list'; reason: 'not-valid-now'; when: ValidWhen }
  | { kind: 'wrong-list'; reason: ListReason }
  | { kind: 'pending' };

export type Verdict =
  // `isBack`: this is today's first entry, and the attendee also came on an earlier day.
  | { kind: 'welcome'; isBack?: true }
  | { kind: 'goodbye' }
  | { kind: 'not-inside' }
  | { kind: 'unknown' }
  // The gravest objection, and `also` the others.
  | (Objection & { also?: Objection[] });

/** An objection's name in a check-in and in the API. */
export type Reason = Exclude<Objection['kind'], 'wrong-list'> | ListReason | 'not-valid-now';

/** The objections that a desk has seen and overrules. True overrules whatever there is. */
export type Overrule = boolean | readonly string[];

/** The verdict for a code that the shop has replaced, at any door, even if its holder is inside. */
export const replacedVerdict: Verdict = { kind: 'cancelled', reason: 'replaced' };

export function admitsTicketType(
  { ticketTypes }: Pick<CheckInList, 'ticketTypes'>,
  ticketType: string | null,
): boolean {
  return ticketTypes.length === 0 || ticketTypes.map(comparable).includes(comparable(ticketType));
}

/** Everything that speaks against an entry, the gravest first. */
function objectionsTo(
  attendee: Attendee,
  { list, rules }: Door,
  { first, now }: { first: CheckInFact | undefined; now: string },
): Objection[] {
  const { status, ticketType } = attendee;
  const objections: Objection[] = [];
  const wrongList = (reason: ListReason): number => objections.push({ kind: 'wrong-list', reason });
  if (status === 'cancelled') objections.push({ kind: 'cancelled' });
  // A Friday ticket that was never scanned out is not "Already in" on Sunday.
  const when = validOnlyWhen(attendee, rules, now);
  if (when) objections.push({ kind: 'wrong-list', reason: 'not-valid-now', when });
  if (first) objections.push({ kind: 'already-in', first });
  if (!admitsTicketType(list, ticketType)) wrongList('ticket-type');
  if (!hasBooked(attendee, list, rules.groups)) wrongList('not-booked');
  if (list.opensAt && now < list.opensAt) wrongList('not-yet-open');
  if (list.closesAt && now > list.closesAt) wrongList('closed');
  if (status === 'pending') objections.push({ kind: 'pending' });
  return objections;
}

/** Decides whether an attendee may pass. Hub and station both use it, so online and offline agree. */
export function verdictFor(attendee: Attendee | undefined, door: Door, now: string): Verdict {
  if (!attendee || attendee.deleted) return { kind: 'unknown' };
  const { list, direction, rules = plainRules } = door;
  const stays = staysOf(attendee.checkIns, rules);
  if (direction === 'out')
    return { kind: canLeave(stays, list.id, rules, now) ? 'goodbye' : 'not-inside' };

  const here = stays.filter(({ listId }) => listId === list.id);
  const first = ongoingStays(here.slice(-1), rules, now)[0]?.entry;
  const [gravest, ...also] = objectionsTo(attendee, { ...door, rules }, { first, now });
  if (gravest) return also.length > 0 ? { ...gravest, also } : gravest;
  const isBack = here.length > 0 && staysWithin(here, scopeAt(list.id, rules, now)).length === 0;
  return isBack ? { kind: 'welcome', isBack } : { kind: 'welcome' };
}

export function objectionsIn(verdict: Verdict): Objection[] {
  switch (verdict.kind) {
    case 'welcome':
    case 'goodbye':
    case 'not-inside':
    case 'unknown':
      return [];
    default:
      return [verdict, ...(verdict.also ?? [])];
  }
}

export function reasonsIn(verdict: Verdict): Reason[] {
  return objectionsIn(verdict).map((each) =>
    each.kind === 'wrong-list' ? each.reason : each.kind,
  );
}

/** The entry or exit to record for a verdict, or null if the attendee is turned away. */
export function passageFor(verdict: Verdict, door: Door, overrule: Overrule): Passage | null {
  const passage = { listId: door.list.id, direction: door.direction };
  if (verdict.kind === 'welcome' || verdict.kind === 'goodbye')
    return { ...passage, override: null };

  const [gravest] = objectionsIn(verdict);
  const overridden = reasonsIn(verdict);
  const isOverruled =
    typeof overrule === 'boolean' ? overrule : overridden.every((each) => overrule.includes(each));
  if (!gravest || !isOverruled) return null;
  // Every format reads `override`, and takes a second entry without "already-in" for a conflict.
  const override = overridden.includes('already-in') ? 'already-in' : gravest.kind;
  return { ...passage, override, overridden };
}
