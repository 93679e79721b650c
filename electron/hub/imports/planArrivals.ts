import { everyCodeOf, type Attendee } from '#shared/attendees/attendee';
import { holderAmong } from '#shared/attendees/codeHolder';
import type { RowOutcome } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { codeCandidates } from '#shared/scanning/codeCandidates';
import { createFindings, wordingOf } from '#electron/files/mapping/rows/findings';
import { skippedRow, type Ticket } from '#electron/files/mapping/rows/ticket';
import { withArrival } from './importedChanges';
import { changedRow, type AttendeeWrite, type ImportMoment, type ImportPlan } from './importPlan';
import { groupedBy } from './matchTickets';

/** Returns the function that finds whom a row of a scanner's log means, or says why it cannot. */
function createFinder(everyone: Attendee[]): (ticket: Ticket) => Attendee | Message {
  const listed = everyone.filter(({ deleted }) => !deleted);
  const byCode = groupedBy(listed, (attendee) =>
    everyCodeOf(attendee).map((code) => code.toLowerCase()),
  );
  const byId = groupedBy(listed, ({ id, externalId }) => [id, externalId]);
  const byAddress = groupedBy(listed, ({ email }) => [email?.toLowerCase()]);

  return ({ details: { ticketCode, externalId, email } }) => {
    for (const code of [...codeCandidates(ticketCode ?? ''), externalId ?? []].flat()) {
      const holder =
        holderAmong(byCode.get(code.toLowerCase()) ?? [], code)?.attendee ?? byId.get(code)?.[0];
      if (holder) return holder;
    }
    const holders = byAddress.get(email?.toLowerCase() ?? '') ?? [];
    const standing = holders.filter(({ status }) => status !== 'cancelled');
    const [only, another] = standing.length > 0 ? standing : holders;
    if (another) return message('import.reason.sharedAddress');
    return only ?? message('import.reason.nobody');
  };
}

/** An unknown time comes last. */
const timeOf = ({ arrival }: Ticket): string => arrival?.at ?? 'unknown';

/** Works out whom a file of arrivals would check in. It adds nobody, and changes no details. */
export function planArrivals(
  tickets: Ticket[],
  attendees: Attendee[],
  { now }: ImportMoment,
): ImportPlan {
  const find = createFinder(attendees);
  const findings = createFindings();
  const writes = new Map<Attendee, AttendeeWrite>();

  const outcomes = tickets
    .toSorted((a, b) => (timeOf(a) < timeOf(b) ? -1 : Number(timeOf(a) > timeOf(b))))
    .map((ticket): RowOutcome => {
      const { row, details } = ticket;
      if ((details.status ?? 'valid') !== 'valid')
        return skippedRow(ticket, message('import.reason.notAdmitted'));
      const before = find(ticket);
      if (!('id' in before)) return skippedRow(ticket, before);
      const after = writes.has(before) ? before : withArrival(before, ticket, now);
      if (after === before) return { row, name: before.name, outcome: 'unchanged' };
      if (before.status !== 'valid') findings.note(row, 'import.note.arrivedWithoutTicket');
      writes.set(before, { before, after });
      return changedRow(row, before.name, ['checkedIn']);
    });
  // Then it is more likely a list whose names were not found.
  const isOfStrangers = tickets.length > 0 && !tickets.some((ticket) => 'id' in find(ticket));
  const question = {
    kind: 'name-column',
    ...wordingOf(message('import.question.strangers')),
  } as const;
  return {
    outcomes,
    writes: [...writes.values()],
    missing: [],
    notes: findings.notes(),
    questions: isOfStrangers ? [question] : [],
  };
}
