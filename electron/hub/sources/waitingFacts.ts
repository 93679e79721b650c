import type { Attendee } from '#shared/attendees/attendee';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { tryLoadRecord } from '#shared/protocol/records';
import type { Db } from '../database/hubDatabase';
import { asImported } from '../attendees/ticketIds';
import { readAttendeesByKeys, readLog } from '../storage/recordReads';
import { linkOf } from './planPass';
import { unsentAmong } from './sentFacts';
import type { OutgoingFact } from './source';

type WaitingFact = OutgoingFact & { attendeeId: string };

const attendeesPerPage = 200;

/** `ticket` is the attendee, or the entry that a desk has merged into them. */
function outgoingFactsOf(attendee: Attendee, ticket: Attendee, prefix: string): WaitingFact[] {
  const facts = attendee.checkIns.filter(({ listId }) => listId === mainEntrance.id);
  const standing = activeFacts(facts);
  // A check-in that was undone is never sent: the shop might count it again after the undo.
  const outgoing = facts.filter(
    (fact) => fact.stationId && (fact.kind === 'undo' || standing.includes(fact)),
  );
  return outgoing.map((fact) => ({
    attendeeId: attendee.id,
    ticketId: ticket.shopTicket?.slice(prefix.length) ?? '',
    code: (ticket.correctedAt.ticketCode ? asImported(ticket) : ticket).ticketCode,
    fact,
    undone: facts.find(({ id }) => id === fact.cancels),
    hasArrived: standing.some(({ kind }) => kind === 'in'),
  }));
}

/** The next page of a source's attendees who changed after `seq`, their unsent facts, and the position reached. */
export async function waitingFactsAfter(
  db: Db,
  seq: number,
  sourceId: string,
): Promise<{ attendees: Attendee[]; waiting: WaitingFact[]; upTo: number }> {
  const head = (await readLog(db)).seq;
  const rows = await db
    .selectFrom('records')
    .select(['seq', 'kind', 'body'])
    .where('seq', '>', seq)
    .where('seq', '<=', head)
    .where('body', 'like', '%"checkIns":[{%')
    .orderBy('seq')
    .limit(attendeesPerPage)
    .execute();
  const prefix = linkOf(sourceId, '');
  const attendees: Attendee[] = [];
  const outgoing: WaitingFact[] = [];
  for (const { kind, body } of rows) {
    const attendee = kind === 'attendee' ? tryLoadRecord(kind, body) : undefined;
    if (!attendee || attendee.mergedInto) continue;
    const entries = [attendee, ...(await readAttendeesByKeys(db, [], attendee.mergedFrom))];
    const ticket = entries.find(({ shopTicket }) => shopTicket?.startsWith(prefix));
    if (!ticket) continue;
    attendees.push(attendee);
    outgoing.push(...outgoingFactsOf(attendee, ticket, prefix));
  }
  const factIds = outgoing.map(({ fact }) => fact.id);
  const unsent = new Set(await unsentAmong(db, factIds));
  return {
    attendees,
    waiting: outgoing.filter(({ fact }) => unsent.has(fact.id)),
    upTo: rows[attendeesPerPage - 1]?.seq ?? head,
  };
}
