// Reads records as a person reads a screen: which claims does this show to have arrived?
import { columnKey } from '#shared/attendees/correctedColumns';
import { claimsAbout, columns, fields, markOf, type Claim } from './journal';
import type { Records } from './records';

function attendeeClaims(attendee): Claim[] {
  const { id: subject, correctedAt, mergedInto } = attendee;
  if (attendee.erased) return claimsAbout(subject, { erased: true });
  const facts = [
    ...attendee.checkIns.map((value) => ({ subject, topic: 'fact', value })),
    ...(attendee.history ?? []).map((value) => ({ subject, topic: 'entry', value })),
  ];
  if (attendee.placeholder) return facts;
  // A kiosk is shown only blanks for someone who is off the list.
  const details = attendee.name === null ? [] : fields;
  return [
    ...facts,
    ...claimsAbout(subject, { registered: attendee.source, mergedInto }),
    ...attendee.mergedFrom.flatMap((id) => claimsAbout(id, { mergedInto: subject })),
    ...[...details, ...(correctedAt.deleted && !mergedInto ? ['deleted'] : [])].map((topic) => ({
      subject,
      topic,
      value: attendee[topic],
      byHand: topic in correctedAt,
    })),
    ...columns
      .filter((topic) => columnKey(topic) in correctedAt)
      .map((topic) => ({ subject, topic, value: attendee.extras[topic], byHand: true })),
  ];
}

function settingClaims({ id, value, lists }): Claim[] {
  if (id === 'event') return claimsAbout('settings', { eventName: value.name });
  if (id === 'selfService') return claimsAbout('settings', value);
  return (lists?.stamps ?? []).map(([topic]) => ({
    subject: 'lists',
    topic,
    value: value.find((list) => list.id === topic && !list.archived)?.name ?? null,
  }));
}

const claimsIn = {
  attendee: attendeeClaims,
  setting: settingClaims,
  ride: ({ id, departureTime, passengerName, state, confirmation }) =>
    claimsAbout(id, {
      ride: departureTime,
      cancelled: state === 'cancelled',
      confirmation,
      nameErased: passengerName === '—',
    }),
  score: ({ id, time, names, removed, erased }) =>
    claimsAbout(id, {
      score: time,
      named: names[0] !== null,
      removed,
      nameErased: Boolean(erased),
    }),
  revocation: ({ id }) => claimsAbout(id, { revoked: true }),
};

export const marksIn = (records: Partial<Records>): string[] =>
  Object.entries(records).flatMap(([kind, bodies]) => bodies.flatMap(claimsIn[kind]).map(markOf));

const hasHistory = ({ source, checkIns, correctedAt, mergedInto, erased }) =>
  source === 'walk-in' ||
  checkIns.some(({ number }) => number !== null) ||
  Object.keys(correctedAt).length > 0 ||
  Boolean(mergedInto ?? erased);

/** As much of what a station shows as its role lets it give back to a restored hub. */
export function marksKeptBy(role: string, records: Records) {
  if (role === 'dashboard') return [];
  if (role !== 'self-service') return marksIn(records);
  return marksIn({ ...records, attendee: records.attendee.filter(hasHistory) });
}
