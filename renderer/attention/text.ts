import type { Conflict } from '#shared/checkIn/conflicts';
import type { OperationType } from '#shared/protocol/operations';

const changes: Record<OperationType, string> = {
  'attendee.create': 'registration',
  'attendee.update': 'edit',
  'attendee.delete': 'deletion',
  'attendee.undelete': 'undoing of a deletion',
  'attendee.merge': 'merge',
  'attendee.review': 'review',
  'attendee.recover': 'copy after a restore',
  'checkIn.record': 'check-in',
  'checkIn.undo': 'undoing of a check-in',
  'score.submit': 'game time',
  'score.remove': 'removal of a game time',
  'ride.request': 'ride',
  'ride.confirm': 'confirmation of a ride',
  'ride.cancel': 'cancellation of a ride',
  'setting.save': 'setting',
};

const conflicts: Record<Conflict['kind'], { tag: string; meaning: string }> = {
  'admitted-twice': {
    tag: 'Admitted twice',
    meaning: 'Two desks let this ticket in. It counts once.',
  },
  'admitted-cancelled': {
    tag: 'Ticket cancelled',
    meaning: 'They were let in, and the ticket is now cancelled.',
  },
  'admitted-deleted': {
    tag: 'Attendee deleted',
    meaning: 'They were let in, and have been deleted from the list.',
  },
  duplicate: {
    tag: 'Entered twice?',
    meaning: 'Two walk-ins have the same name and e-mail. After a merge, both ticket codes work.',
  },
};

export const text = {
  nothing: 'Nothing needs attention',
  nothingHint: 'Changes that the hub refuses, and conflicts between desks, appear here.',
  refused: 'Refused by the hub',
  notSaved: (types: OperationType[]) =>
    `Kept here until you decide: ${[...new Set(types.map((type) => changes[type]))].join(', ')}.`,
  fix: 'Fix',
  resend: 'Send again',
  discard: 'Discard',
  conflicts,
  accept: 'That’s fine',
  putBack: 'Put back on the list',
  merge: 'Merge',
  keepBoth: 'They are two people',
  entry: (number: number | null, when: string, code: string | null) =>
    [`No. ${number}`, `registered ${when}`, code].filter(Boolean).join(' · '),
};
