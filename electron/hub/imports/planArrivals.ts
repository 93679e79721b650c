import { everyCodeOf, type Attendee } from '#shared/attendees/attendee';
import { holderAmong } from '#shared/attendees/codeHolder';
import type { RowOutcome } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { codeCandidates } from '#shared/scanning/codeCandidates';
import { createFindings, questionText } from '#electron/files/mapping/rows/findings';
import { skippedRow, type Ticket } from '#electron/files/mapping/rows/ticket';
import { withArrival } from './importedChanges';
import { changedRow, type AttendeeWrite, type ImportContext, type ImportPlan } from './importPlan';
import { groupedBy } from './groupedBy';

/** Returns a function that gives the attendee for a row of a scanner's log, or why there is none. */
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
    const uncancelled = holders.filter(({ status }) => status !== 'cancelled');
    const [only, another] = uncancelled.length > 0 ? uncancelled : holders;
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
  { now }: ImportContext,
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
  // If no row matches anyone, the file is probably an attendee list whose name column was not
  // recognised.
  const matchesNobody = tickets.length > 0 && !tickets.some((ticket) => 'id' in find(ticket));
  const question = {
    kind: 'name-column',
    ...questionText(message('import.question.strangers')),
  } as const;
  return {
    outcomes,
    writes: [...writes.values()],
    missing: [],
    notes: findings.notes(),
    questions: matchesNobody ? [question] : [],
  };
}
