import { randomBytes, randomUUID } from 'node:crypto';
import type { Attendee, AttendeePatch } from '#shared/attendees/attendee';
import { personKey } from '#shared/attendees/personKey';
import { publishAttendee } from '#shared/attendees/publishedAttendee';
import { conflictsOf } from '#shared/checkIn/conflicts';
import { toCodeLetters } from '#shared/protocol/joining';
import { FoyerError } from '#shared/protocol/problem';
import { startOutboxSender, type OutboxSender, type SenderParts } from '../sync/outboxSender';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';
import type { AttendeeWebApi, BatchWebApi } from './attendeeWebApi';

export interface AttendeeWebApiDecorator extends AttendeeWebApi {
  sender: OutboxSender;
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
  attendeeWebApi: BatchWebApi,
  parts: SenderParts & {
    directory: Pick<AttendeeDirectory, 'everyone' | 'get' | 'withKey' | 'withCode'>;
  },
): AttendeeWebApiDecorator {
  const { pending, directory } = parts;

  function listed(id: string): Attendee {
    const attendee = directory.get(id);
    if (attendee && !attendee.deleted) return attendee;
    throw new FoyerError('not-found', 'This attendee is no longer on the list.');
  }

  /** The hub has the last word, but what is known here already is better said at once. */
  function requireFreeCode({ ticketCode }: AttendeePatch, id: string): void {
    const holder = ticketCode ? directory.withCode(ticketCode) : undefined;
    if (!holder || holder.id === id) return;
    const message = `The ticket code ${ticketCode} already belongs to ${holder.name ?? 'another ticket'}.`;
    throw new FoyerError('conflict', message, { field: 'ticketCode' });
  }

  function requireNotPending(person: AttendeePatch & { name: string }): void {
    const isPendingTwin = (other: Attendee): boolean =>
      other.number === null && personKey(other) === personKey(person);
    if (!directory.withKey(person.name).some(isPendingTwin)) return;
    const message = `${person.name} has just been added, and is on the way to the hub. If this is another person, say so.`;
    throw new FoyerError('conflict', message, { field: 'name' });
  }

  return {
    sender: startOutboxSender(attendeeWebApi, parts),

    getAll: async () => directory.everyone().map(publishAttendee),

    async post({ id = randomUUID(), ...attendee }) {
      if (!attendee.someoneElse) requireNotPending(attendee);
      requireFreeCode(attendee, id);
      const payload = { ...attendee, ticketCode: attendee.ticketCode || newTicketCode() };
      pending.submit({ type: 'attendee.create', subjectId: id, payload });
      return publishAttendee(listed(id));
    },

    async update(id, patch) {
      requireFreeCode(patch, listed(id).id);
      pending.submit({ type: 'attendee.update', subjectId: id, payload: patch });
      return publishAttendee(listed(id));
    },

    async delete(id) {
      const reviewed = conflictsOf({ ...listed(id), deleted: true })
        .filter(({ kind }) => kind === 'admitted-deleted')
        .map(({ key }) => key);
      pending.submit({ type: 'attendee.delete', subjectId: id, payload: { reviewed } });
    },
  };
}
