import type { Attendee } from '#shared/attendees/attendee';
import { comparable } from '#shared/attendees/personKey';
import { extrasFrom } from '#shared/attendees/registrationForm';
import { zonedTimeOf } from '#shared/time/eventTime';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { deskCalls } from '#shared/protocol/ipc/deskCalls';
import { eraseAttendee } from '#electron/station/attendees/eraseAttendee';
import { requireUsableDetails } from '#electron/station/attendees/usableDetails';
import { bookSeat } from '#electron/station/checkIn/bookSeat';
import type { Station } from '#electron/station/station';
import type { EventSession } from '../session/eventSession';

const maxPossibleDuplicates = 3;

function possibleDuplicates(
  { store: { directory } }: Station,
  name: string,
  email: string,
): Attendee[] {
  const sameAddress = email.includes('@')
    ? directory.withKey(email).filter((other) => comparable(other.email) === comparable(email))
    : [];
  // Half the list is like one short word, so a name counts from its second word on, or when whole.
  const isSpecific = /\S\s+\S/.test(name);
  const similar = isSpecific
    ? directory.find(name, { limit: maxPossibleDuplicates, namesOnly: true })
    : directory
        .withKey(name)
        .filter((other) => other.name && comparable(other.name) === comparable(name));
  return [
    ...new Map([...sameAddress, ...similar].map((other) => [other.id, other])).values(),
  ].slice(0, maxPossibleDuplicates);
}

export function deskHandlers(current: () => EventSession): Handlers<typeof deskCalls> {
  const station = (): Station => current().station;
  return {
    async 'desk.list'(query) {
      if (query.having?.length) await station().indexed();
      return station().store.directory.rows(query);
    },

    'desk.getAll': (query) => station().attendees.getAll(query),

    async 'fields.values'({ field, among }) {
      await station().indexed();
      return station().store.fields.valuesOf(field, among);
    },

    'desk.possibleDuplicates': ({ name, email }) => possibleDuplicates(station(), name, email),

    'desk.placeOf': ({ id }) => station().store.directory.placeOf(id),

    'desk.get': async ({ id }) => (await station().attendees.get(id)) ?? null,

    async 'desk.add'({ attendee, answers, payment, checkIn }) {
      const { settings, now, store } = station();
      const time = zonedTimeOf(now(), store.doorRules().timeZone);
      const extras = { ...attendee.extras, ...extrasFrom(settings().registration, answers, time) };
      requireUsableDetails(attendee, store.directory);
      const added = await station().attendees.post({ ...attendee, extras });
      if (payment) station().desk.pay(added.id, payment);
      const [result = null] = checkIn ? station().doorService.admit([added.id]) : [];
      return { added, result };
    },

    'desk.update'({ id, patch }) {
      requireUsableDetails(patch, station().store.directory, id);
      return station().attendees.update(id, patch);
    },

    'desk.changeMany': ({ people, change }) => station().bulk.change(people, change),
    'desk.undoChangeMany': () => station().bulk.undo(),

    'desk.note': ({ id, noteId, text }) =>
      station().pending.submit({
        type: 'attendee.note',
        subjectId: id,
        payload: { id: noteId, text },
      }),

    'desk.pay': ({ id, payment }) => station().desk.pay(id, payment),
    'desk.takeBackPayment': ({ id, paymentId }) => station().desk.takeBackPayment(id, paymentId),
    'desk.takings': () => station().desk.takings(),
    'desk.giveWristband': ({ id, readings }) => station().desk.giveWristband(id, readings),
    'desk.offerWristband': ({ id, readings }) => station().desk.offerWristband(id, readings),
    'desk.takeBackWristband': ({ id, code }) => station().desk.takeBackWristband(id, code),
    'desk.replaceBadge': ({ id }) => station().desk.replaceBadge(id),

    'desk.delete': ({ id }) => station().attendees.delete(id),

    'desk.undelete': ({ id }) =>
      station().pending.submit({ type: 'attendee.undelete', subjectId: id, payload: {} }),

    'desk.erase': ({ id }) => eraseAttendee(station(), id),

    'desk.checkIn': ({ ids, overrule, ...mode }) =>
      station().doorService.admit(ids, overrule, mode),
    'desk.checkInTyped': ({ isLookUp, ...typed }) =>
      station().doorService.admitTyped(typed, { isLookUp }),
    'desk.book': ({ id }) => bookSeat(station(), id),
    'desk.handOut': ({ id, listId }) => station().doorService.handOut(id, listId),
    'desk.undo': (facts) => station().doorService.undo(facts),
    'desk.redo': (facts) => station().doorService.redo(facts),

    'attention.resend': ({ subjectId, fixed }) => station().attention.resend(subjectId, fixed),
    'attention.discard': ({ subjectId }) => station().attention.discard(subjectId),
    'attention.accept': ({ id, key }) => station().attention.accept(id, key),
    'attention.decide': ({ id, accept }) =>
      station().pending.submit({ type: 'offer.decide', subjectId: id, payload: { accept } }),
    'attention.merge': ({ id, into }) => station().attention.merge(id, into),
  };
}
