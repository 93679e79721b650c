import { isDeletedByHand, type Attendee } from '../attendees/attendee';
import { lossKeyOf, outrankers } from '../attendees/outranking';
import { standingPaymentsOf, type PaymentEntry } from '../payments/deskPayments';
import { activeFacts, type CheckInFact } from './checkInFact';
import type { DoorRules } from './doorRules';
import { staysOf } from './stays';

/** A clash between changes that desks made while out of sync, for staff to review. */
export type Conflict = { key: string } & (
  | { kind: 'admitted-twice'; facts: [CheckInFact, CheckInFact] }
  | { kind: 'admitted-cancelled' | 'admitted-deleted' | 'admitted-unknown'; facts: [CheckInFact] }
  | { kind: 'duplicate'; of: string }
  // One desk merged two entries while another deleted the duplicate, or the entry that was kept.
  | { kind: 'deleted-duplicate' | 'deleted-survivor'; of: string }
  | { kind: 'paid-twice'; payments: PaymentEntry[] }
  // The list has undone a desk's correction.
  | { kind: 'corrected-then-transferred' | 'corrected-then-cancelled' }
);

function doubleAdmissions(passages: CheckInFact[], rules?: DoorRules): Conflict[] {
  if (passages.length < 2) return [];
  return staysOf(passages, rules).flatMap(({ entry, repeats }) =>
    repeats
      // A file that repeats an arrival, or a registrar who admitted again knowingly, is no conflict.
      .filter(
        ({ stationId, override }) => entry.stationId && stationId && override !== 'already-in',
      )
      .map((fact): Conflict => ({
        key: `twice:${fact.id}`,
        kind: 'admitted-twice',
        facts: [entry, fact],
      })),
  );
}

function admissionsWithoutTicket(attendee: Attendee, passages: CheckInFact[]): Conflict[] {
  const entries = passages.filter(({ kind, stationId }) => kind === 'in' && stationId);
  if (attendee.placeholder) {
    return entries.map((f) => ({ key: `unknown:${f.id}`, kind: 'admitted-unknown', facts: [f] }));
  }
  if (attendee.deleted) {
    return entries.map((f) => ({ key: `deleted:${f.id}`, kind: 'admitted-deleted', facts: [f] }));
  }
  if (attendee.status !== 'cancelled') return [];
  return entries
    .filter(({ override }) => override !== 'cancelled' && override !== 'already-in')
    .map((f) => ({ key: `cancelled:${f.id}`, kind: 'admitted-cancelled', facts: [f] }));
}

function mergeConflicts(attendee: Attendee): Conflict[] {
  const { id, mergedInto, mergedFrom, duplicateOf, sameTicket } = attendee;
  if (!isDeletedByHand(attendee)) {
    return duplicateOf && !attendee.deleted
      ? [{ key: `duplicate:${duplicateOf}`, kind: 'duplicate', of: duplicateOf }]
      : [];
  }
  if (!mergedInto)
    return mergedFrom.map((of) => ({ key: `merged:${of}`, kind: 'deleted-survivor', of }));
  return sameTicket
    ? []
    : [{ key: `merged-away:${id}`, kind: 'deleted-duplicate', of: mergedInto }];
}

function outrankedCorrections(attendee: Attendee): Conflict[] {
  if (attendee.deleted) return [];
  const transfer = lossKeyOf(attendee, outrankers.transfer);
  const cancellation =
    attendee.status === 'cancelled' && lossKeyOf(attendee, outrankers.cancellation);
  return [
    ...(transfer ? [{ key: transfer, kind: 'corrected-then-transferred' } as const] : []),
    ...(cancellation ? [{ key: cancellation, kind: 'corrected-then-cancelled' } as const] : []),
  ];
}

function doublePayments(attendee: Attendee): Conflict[] {
  if (!attendee.history || attendee.mergedInto) return [];
  const payments = standingPaymentsOf(attendee);
  const latest = payments.slice(1).at(-1);
  return latest ? [{ key: `paid:${latest.id}`, kind: 'paid-twice', payments }] : [];
}

/** Conflicts are worked out from the facts, never stored, so every desk sees the same ones. */
export function conflictsOf(attendee: Attendee, rules?: DoorRules): Conflict[] {
  const passages = attendee.mergedInto ? [] : activeFacts(attendee.checkIns);
  return [
    ...doubleAdmissions(passages, rules),
    ...admissionsWithoutTicket(attendee, passages),
    ...doublePayments(attendee),
    ...mergeConflicts(attendee),
    ...outrankedCorrections(attendee),
  ].filter(({ key }) => !attendee.reviewed.includes(key));
}
