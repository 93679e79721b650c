import { createAttendee, type Attendee } from '#shared/attendees/attendee';
import { emailDigestInput } from '#shared/attendees/emailDigest';
import type { Change, RecordKind } from '#shared/protocol/records';
import { deskRoles, type Role, type StationIdentity } from '#shared/protocol/roles';
import { digestOf } from '../storage/digest';

export const kindsVisibleTo: Record<Role, RecordKind[]> = {
  organiser: ['setting', 'attendee', 'score', 'ride'],
  registrar: ['setting', 'attendee', 'score', 'ride'],
  'self-service': ['setting', 'attendee', 'ride'],
  game: ['setting', 'score'],
  dashboard: ['setting', 'score'],
};

/** What a verdict and a badge need. Fields are named one by one, so that a new one stays hidden. */
function forBadge(attendee: Attendee, eventId: string): Attendee {
  const { id, number, source, registeredAt, deleted, mergedInto, email } = attendee;
  const badge = Object.assign(createAttendee({ id, source, registeredAt }, {}), {
    number,
    deleted,
    mergedInto,
  });
  if (deleted) return badge;

  const { name, preferredName, company, ticketType, ticketCode, status, checkIns, otherCodes } =
    attendee;
  const emailDigest = email ? digestOf(emailDigestInput(eventId, email)) : undefined;
  return Object.assign(badge, {
    name,
    preferredName,
    company,
    ticketType,
    ticketCode,
    status,
    checkIns,
    otherCodes,
    emailDigest,
  });
}

/** Every change that leaves the hub passes through here. */
export function visibleChanges(
  changes: Change[],
  caller: StationIdentity,
  eventId: string,
): Change[] {
  if (deskRoles.includes(caller.role)) return changes;
  return changes.flatMap((change): Change[] => {
    if (!kindsVisibleTo[caller.role].includes(change.kind)) return [];
    if (change.kind === 'attendee') return [{ ...change, body: forBadge(change.body, eventId) }];
    return change.kind === 'ride' && change.body.stationId !== caller.id ? [] : [change];
  });
}
