import { activeFacts, type CheckInFact } from './checkInFact';
import { dayOfFact, plainRules, type DoorRules, type Scope } from './doorRules';

/** An attendee's time inside a list, from an entry to an exit. */
export interface Stay {
  listId: string;
  entry: CheckInFact;
  day: string | null;
  /** Further admissions while the person was inside. */
  repeats: CheckInFact[];
  /** A scan out, or the entry to another exclusive list. */
  exit?: CheckInFact;
}

/** Turns an attendee's facts into stays, oldest first. A stay that was ended by a new day has no exit. */
export function staysOf(facts: CheckInFact[], rules: DoorRules = plainRules): Stay[] {
  const stays: Stay[] = [];
  const latest = new Map<string, Stay>();

  for (const fact of activeFacts(facts)) {
    const { listId, kind } = fact;
    const day = dayOfFact(fact, rules);
    const isOngoing = (stay: Stay): boolean =>
      !stay.exit && (stay.day === day || !rules.eachDay.includes(stay.listId));

    if (kind === 'in' && rules.exclusive.includes(listId)) {
      for (const other of latest.values())
        if (other.listId !== listId && rules.exclusive.includes(other.listId) && isOngoing(other))
          other.exit = fact;
    }
    const present = latest.get(listId);
    if (present && isOngoing(present)) {
      if (kind === 'out') present.exit = fact;
      else present.repeats.push(fact);
    } else if (kind === 'in') {
      const stay = { listId, entry: fact, day, repeats: [] };
      stays.push(stay);
      latest.set(listId, stay);
    }
  }
  return stays;
}

export const staysWithin = (stays: Stay[], { listId, day }: Scope): Stay[] =>
  stays.filter((stay) => stay.listId === listId && (day === null || stay.day === day));

/** The admission that began the present stay, or undefined for someone who is not inside. */
export function presenceIn(stays: Stay[], scope: Scope): CheckInFact | undefined {
  const last = staysWithin(stays, scope).at(-1);
  return last?.exit ? undefined : last?.entry;
}
