import { randomUUID } from 'node:crypto';
import type { Attendee, AttendeePatch } from '#shared/attendees/attendee';
import { personKey } from '#shared/attendees/personKey';
import { conflictsOf } from '#shared/checkIn/conflicts';
import { nextStamp, noStamp } from '#shared/merge/stamp';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';
import type { OutboxSender } from '../sync/outboxSender';
import type { PendingWrites } from '../sync/pendingWrites';
import type { AttendeeWebApi } from './attendeeWebApi';
import { newTicketCode } from './newTicketCode';
import { codeTakenBy } from './usableDetails';

interface DecoratorParts {
  pending: Pick<PendingWrites, 'submit'>;

  sender: Pick<OutboxSender, 'deliverWith'>;
  directory: Pick<AttendeeDirectory, 'page' | 'get' | 'survivorOf' | 'withKey' | 'withCode'>;
  indexed(): Promise<void>;
}

/**
 * The interface of `attendeeWebApi`, with the pending layer in between. A write returns as soon as
 * it is on this computer's disk, and the wrapped client delivers it afterwards. A read never waits
 * either: it is answered from the replica, which is the hub's records with the undelivered writes laid over them.
 */
export function createAttendeeWebApiDecorator(
  attendeeWebApi: AttendeeWebApi,
  { pending, sender, directory, indexed }: DecoratorParts,
): AttendeeWebApi {
  sender.deliverWith('attendee.create', ({ subjectId, payload }, delivery) =>
    attendeeWebApi.post({ ...payload, id: subjectId }, delivery),
  );
  sender.deliverWith('attendee.update', ({ subjectId, payload }, delivery) =>
    attendeeWebApi.update(subjectId, payload, delivery),
  );
  sender.deliverWith('attendee.delete', ({ subjectId, payload }, delivery) =>
    attendeeWebApi.delete(subjectId, payload.reviewed, delivery),
  );

  function listed(id: string): Attendee {
    const attendee = directory.get(id);
    if (attendee && !attendee.deleted) return attendee;
    throw new FoyerError('not-found', message('problem.attendee.gone'));
  }

  /** The hub checks this too. A clash that the replica shows is refused at once, while the form is open. */
  function requireFreeCode({ ticketCode }: AttendeePatch, id: string): void {
    if (!ticketCode) return;
    const holder = directory.withCode(ticketCode);
    if (holder && holder.id !== id) throw codeTakenBy(holder, ticketCode);
  }

  function requireNotPending(person: AttendeePatch & { name: string }): void {
    const isPendingTwin = (other: Attendee): boolean =>
      other.number === null && personKey(other) === personKey(person);
    if (!directory.withKey(person.name).some(isPendingTwin)) return;
    throw new FoyerError('conflict', message('problem.attendee.justAdded', { name: person.name }), {
      field: 'name',
    });
  }

  /**
   * The keys of the conflicts that deleting would raise from what the registrar can see. Only later ones
   * are then flagged.
   */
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
    async getAll(query) {
      if (query.having?.length) await indexed();
      return directory.page(query);
    },

    get: async (id) => directory.survivorOf(id),

    async post({ id = randomUUID(), ...attendee }, delivery) {
      if (!attendee.someoneElse) requireNotPending(attendee);
      requireFreeCode(attendee, id);
      const payload = { ...attendee, ticketCode: attendee.ticketCode || newTicketCode() };
      pending.submit({ type: 'attendee.create', subjectId: id, payload }, delivery?.envelope);
      return listed(id);
    },

    async update(id, patch, delivery) {
      requireFreeCode(patch, listed(id).id);
      pending.submit(
        { type: 'attendee.update', subjectId: id, payload: patch },
        delivery?.envelope,
      );
      return listed(id);
    },

    async delete(id, reviewed, delivery) {
      const attendee = listed(id);
      const payload = { reviewed: reviewed ?? visibleConflicts(attendee) };
      pending.submit({ type: 'attendee.delete', subjectId: id, payload }, delivery?.envelope);
    },
  };
}
