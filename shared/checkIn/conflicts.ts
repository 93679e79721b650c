import type { Attendee } from '../attendees/attendee';
import { activeFacts, type CheckInFact } from './checkInFact';

/** Something that desks out of touch with each other did, which a person should look at. */
export type Conflict = { key: string } & (
  | { kind: 'admitted-twice'; facts: [CheckInFact, CheckInFact] }
  | { kind: 'admitted-cancelled' | 'admitted-deleted'; facts: [CheckInFact] }
  | { kind: 'duplicate'; of: string }
);

function doubleAdmissions(passages: CheckInFact[]): Conflict[] {
  const conflicts: Conflict[] = [];
  const inside = new Map<string, CheckInFact>();
  for (const fact of passages) {
    const first = inside.get(fact.listId);
    if (fact.kind === 'out') inside.delete(fact.listId);
    else if (!first) inside.set(fact.listId, fact);
    // A file that repeats an arrival, or a registrar who admitted again knowingly, is no conflict.
    else if (first.stationId && fact.stationId && fact.override !== 'already-in') {
      conflicts.push({ key: `twice:${fact.id}`, kind: 'admitted-twice', facts: [first, fact] });
    }
  }
  return conflicts;
}

function admissionsWithoutTicket(attendee: Attendee, passages: CheckInFact[]): Conflict[] {
  const entries = passages.filter(({ kind, stationId }) => kind === 'in' && stationId);
  if (attendee.deleted) {
    return entries.map((f) => ({ key: `deleted:${f.id}`, kind: 'admitted-deleted', facts: [f] }));
  }
  if (attendee.status !== 'cancelled') return [];
  return entries
    .filter(({ override }) => override !== 'cancelled' && override !== 'already-in')
    .map((f) => ({ key: `cancelled:${f.id}`, kind: 'admitted-cancelled', facts: [f] }));
}

/** Conflicts are worked out from the facts, never stored, so every desk sees the same ones. */
export function conflictsOf(attendee: Attendee): Conflict[] {
  if (attendee.mergedInto) return [];
  const passages = activeFacts(attendee.checkIns);
  const conflicts = [...doubleAdmissions(passages), ...admissionsWithoutTicket(attendee, passages)];
  if (attendee.duplicateOf && !attendee.deleted) {
    const of = attendee.duplicateOf;
    conflicts.push({ key: `duplicate:${of}`, kind: 'duplicate', of });
  }
  return conflicts.filter(({ key }) => !attendee.reviewed.includes(key));
}
