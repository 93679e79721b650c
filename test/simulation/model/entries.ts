import type { Family } from './families';
import { ensure, ensureOneOf } from './violation';

const claimedKinds = [
  'payment',
  'payment-taken-back',
  'printed',
  'wristband',
  'badge-replaced',
  'ticket',
];

/**
 * An attendee has every payment, print and code of the `members` merged into them, once and as it was
 * confirmed. A code that was given admits them until it is withdrawn, and never after.
 */
export function checkEntries(attendee, members: string[], family: Family) {
  const confirmed = family.entries('entry');
  const entries = (attendee?.history ?? []).filter(({ kind }) => claimedKinds.includes(kind));
  for (const { subject, value, mustSurvive, by } of confirmed) {
    const { length } = entries.filter(({ id }) => id === value.id);
    const allowed = mustSurvive && members.includes(subject) ? [1] : [0, 1];
    ensureOneOf(
      `The copies of the "${value.kind}" ${value.id} of ${by}`,
      length,
      allowed,
      confirmed,
    );
  }

  const withdrawn = entries.flatMap(({ withdraws = [] }) => withdraws);
  for (const entry of entries) {
    const claim = confirmed.find(({ value }) => value.id === entry.id);
    ensure(claim, `Nobody confirmed the entry ${entry.id}`, confirmed);
    ensureOneOf('An entry', entry, [{ ...entry, ...claim.value, stationName: claim.by }]);
    ensure(
      !entry.code || withdrawn.includes(entry.code) || attendee.otherCodes.includes(entry.code),
      `The code ${entry.code} is lost`,
      confirmed,
    );
  }
  for (const code of withdrawn) {
    const isRefused = attendee.replacedCodes.includes(code) && !attendee.otherCodes.includes(code);
    ensure(isRefused, `The withdrawn code ${code} still admits`, confirmed);
  }
}
