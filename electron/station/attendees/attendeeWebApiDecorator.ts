import { randomBytes, randomUUID } from 'node:crypto';
import type { Attendee, AttendeePatch } from '#shared/attendees/attendee';
import { personKey } from '#shared/attendees/personKey';
import { publishAttendee } from '#shared/attendees/publishedAttendee';
import { conflictsOf } from '#shared/checkIn/conflicts';
import { nextStamp, noStamp } from '#shared/merge/stamp';
import { message } from '#shared/messages/message';
import { toCodeLetters } from '#shared/protocol/joining';
import { subjectsOf } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';
import type { Outbox } from '../storage/outbox';
import type { OutboxSender } from '../sync/outboxSender';
import type { PendingWrites } from '../sync/pendingWrites';
import type { AttendeeWebApi } from './attendeeWebApi';

interface DecoratorParts {
  pending: Pick<PendingWrites, 'submit'>;
  outbox: Pick<Outbox, 'waiting'>;
  sender: Pick<OutboxSender, 'deliverWith'>;
  directory: Pick<AttendeeDirectory, 'everyone' | 'get' | 'withKey' | 'withCode'>;
  /** Whether the replica is still being filled, and so lacks people whom the hub has. */
  isCatchingUp(): boolean;
}

/** Made here, so that a badge can be printed offline. 55 random bits never meet by chance. */
function newTicketCode(): string {
  return `W${toCodeLetters(randomBytes(7), 11)}`;
}

/**
 * The interface of `attendeeWebApi`, with the pending layer in between. A write returns as soon as
 * it is on this computer's disk, and the wrapped client delivers it afterwards. A read is the hub's
 * last word with the undelivered writes laid over it.
 */
export function createAttendeeWebApiDecorator(
  attendeeWebApi: AttendeeWebApi,
  { pending, outbox, sender, directory, isCatchingUp }: DecoratorParts,
): AttendeeWebApi {
  sender.deliverWith('attendee.create', ({ subjectId, payload }, envelope) =>
    attendeeWebApi.post({ ...payload, id: subjectId }, envelope),
  );
  sender.deliverWith('attendee.update', ({ subjectId, payload }, envelope) =>
    attendeeWebApi.update(subjectId, payload, envelope),
  );
  sender.deliverWith('attendee.delete', ({ subjectId, payload }, envelope) =>
    attendeeWebApi.delete(subjectId, payload.reviewed, envelope),
  );

  function listed(id: string): Attendee {
    const attendee = directory.get(id);
    if (attendee && !attendee.deleted) return attendee;
    throw new FoyerError('not-found', message('problem.attendee.gone'));
  }

  /** The hub has the last word, but what is known here already is better said at once. */
  function requireFreeCode({ ticketCode }: AttendeePatch, id: string): void {
    if (!ticketCode) return;
    const holder = directory.withCode(ticketCode);
    if (!holder || holder.id === id) return;
    const reason =
      holder.name === null
        ? message('problem.attendee.codeTakenByTicket', { code: ticketCode })
        : message('problem.attendee.codeTakenByName', { code: ticketCode, name: holder.name });
    throw new FoyerError('conflict', reason, { field: 'ticketCode' });
  }

  function requireNotPending(person: AttendeePatch & { name: string }): void {
    const isPendingTwin = (other: Attendee): boolean =>
      other.number === null && personKey(other) === personKey(person);
    if (!directory.withKey(person.name).some(isPendingTwin)) return;
    throw new FoyerError('conflict', message('problem.attendee.justAdded', { name: person.name }), {
      field: 'name',
    });
  }

  /** The check-ins and merges that the registrar can see, so that a deletion flags only the others. */
  function visibleConflicts(attendee: Attendee): string[] {
    return conflictsOf({
      ...attendee,
      deleted: true,
      stamps: { deleted: nextStamp(null, noStamp) },
    })
      .filter(({ kind }) => kind === 'admitted-deleted' || kind === 'deleted-survivor')
      .map(({ key }) => key);
  }

  return {
    async getAll() {
      if (!isCatchingUp()) return directory.everyone().map(publishAttendee);
      const confirmed = await attendeeWebApi.getAll();
      const unsent = new Set(outbox.waiting().flatMap(subjectsOf));
      const changed = [...unsent].flatMap((id) => directory.get(id) ?? []);
      return [
        ...confirmed.filter(({ id }) => !unsent.has(id)),
        ...changed.filter(({ deleted }) => !deleted).map(publishAttendee),
      ];
    },

    async post({ id = randomUUID(), ...attendee }, envelope) {
      if (!attendee.someoneElse) requireNotPending(attendee);
      requireFreeCode(attendee, id);
      const payload = { ...attendee, ticketCode: attendee.ticketCode || newTicketCode() };
      pending.submit({ type: 'attendee.create', subjectId: id, payload }, envelope);
      return publishAttendee(listed(id));
    },

    async update(id, patch, envelope) {
      requireFreeCode(patch, listed(id).id);
      pending.submit({ type: 'attendee.update', subjectId: id, payload: patch }, envelope);
      return publishAttendee(listed(id));
    },

    async delete(id, reviewed, envelope) {
      const attendee = listed(id);
      const payload = { reviewed: reviewed ?? visibleConflicts(attendee) };
      pending.submit({ type: 'attendee.delete', subjectId: id, payload }, envelope);
    },
  };
}
