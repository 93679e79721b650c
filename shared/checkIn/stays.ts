import { activeFacts, type CheckInFact } from './checkInFact';
import { mainEntrance } from './checkInList';
import {
  dayOfFact,
  isHandOut,
  isRoom,
  listRulesOf,
  plainRules,
  type DoorRules,
  type Scope,
} from './doorRules';

/** An attendee's time inside a list, from an entry to an exit. */
export interface Stay {
  listId: string;
  entry: CheckInFact;
  day: string | null;
  /** Further admissions while the person was inside. */
  repeats: CheckInFact[];
  /** A scan out, here or at the main entrance, or the entry to another exclusive list. */
  exit?: CheckInFact;
}

/** A stay that no scan has ended, with no more than it takes to tell whether it goes on. */
export interface OpenStay {
  listId: string;
  entry: Pick<CheckInFact, 'at'>;
}

type AnyStay = OpenStay & Pick<Stay, 'exit'>;

/**
 * The stretch of time that a stay cannot outlast: a room empties overnight and when it closes, and a list
 * that starts afresh does so each day. A null day is the whole event.
 */
export interface Period extends Scope {
  isAfterClosing: boolean;
}

export function periodAt(listId: string, rules: DoorRules, at: string | null): Period {
  const room = isRoom(listId, rules) ? listRulesOf(listId, rules) : undefined;
  return {
    listId,
    day: (room ?? rules.eachDay.includes(listId)) ? dayOfFact({ at }, rules) : null,
    isAfterClosing: Boolean(at && room?.closesAt && at > room.closesAt),
  };
}

/** Someone who is scanned out of a room just after it has closed was still inside. */
function isOngoing(stay: AnyStay, rules: DoorRules, at: string | null, isLeaving = false): boolean {
  if (stay.exit) return false;
  const [then, now] = [
    periodAt(stay.listId, rules, stay.entry.at),
    periodAt(stay.listId, rules, at),
  ];
  return then.day === now.day && (isLeaving || then.isAfterClosing === now.isAfterClosing);
}

/** Whether a fact at another list ends a stay. */
function leaves({ kind, listId }: CheckInFact, stay: Stay, rules: DoorRules): boolean {
  if (isHandOut(stay.listId, rules)) return false;
  return kind === 'out'
    ? listId === mainEntrance.id
    : rules.exclusive.includes(listId) && rules.exclusive.includes(stay.listId);
}

/** Turns an attendee's facts into stays, oldest first. A stay that ended with its period has no exit. */
export function staysOf(facts: CheckInFact[], rules: DoorRules = plainRules): Stay[] {
  const stays: Stay[] = [];
  const latest = new Map<string, Stay>();

  for (const fact of activeFacts(facts)) {
    const { listId, kind, at } = fact;
    const isPlace = !isHandOut(listId, rules);
    for (const other of isPlace ? latest.values() : [])
      if (other.listId !== listId && leaves(fact, other, rules) && isOngoing(other, rules, at))
        other.exit = fact;

    const present = latest.get(listId);
    if (present && isOngoing(present, rules, at, kind === 'out')) {
      if (kind === 'in') present.repeats.push(fact);
      else if (isPlace) present.exit = fact;
    } else if (kind === 'in') {
      const stay = { listId, entry: fact, day: dayOfFact(fact, rules), repeats: [] };
      stays.push(stay);
      latest.set(listId, stay);
    }
  }
  return stays;
}

/** Splits a stay by day, so that a repeated entry on a later day counts as attendance on that day. */
export function visitsOf(stay: Stay, rules: DoorRules): Stay[] {
  const visits: Stay[] = [{ ...stay, exit: undefined }];
  for (const entry of stay.repeats) {
    const day = dayOfFact(entry, rules);
    if (day !== visits.at(-1)?.day) visits.push({ ...stay, entry, day, exit: undefined });
  }
  return visits.map((visit) => (visit === visits.at(-1) ? { ...visit, exit: stay.exit } : visit));
}

/** The latest stay at each list, unless a scan has ended it. */
export function openStaysOf(facts: CheckInFact[], rules: DoorRules): OpenStay[] {
  const latest = new Map(staysOf(facts, rules).map((stay) => [stay.listId, stay]));
  return [...latest.values()].flatMap(({ listId, entry, exit }) =>
    exit ? [] : { listId, entry: { at: entry.at } },
  );
}

export const staysWithin = (stays: Stay[], { listId, day }: Scope): Stay[] =>
  stays.filter((stay) => stay.listId === listId && (day === null || stay.day === day));

/** The stays that go on at this time. At a hand-out, a stay means that the thing has been collected. */
export function ongoingStays<S extends AnyStay>(stays: S[], rules: DoorRules, now: string): S[] {
  return stays.filter((stay) => isOngoing(stay, rules, now));
}

/** Whether a scan out at this list would end a stay. */
export function canLeave(stays: AnyStay[], listId: string, rules: DoorRules, now: string): boolean {
  return stays.some(
    (stay) =>
      !isHandOut(stay.listId, rules) &&
      (stay.listId === listId
        ? stay === stays.findLast((each) => each.listId === listId) &&
          isOngoing(stay, rules, now, true)
        : listId === mainEntrance.id && isOngoing(stay, rules, now)),
  );
}
