import {
  createAttendee,
  createTombstone,
  type Attendee,
  type AttendeePatch,
} from '#shared/attendees/attendee';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { passageFor, verdictFor } from '#shared/checkIn/verdict';
import { noStamp } from '#shared/merge/stamp';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { CheckInResult } from '#shared/screens/checkInResult';
import { listedRowOf } from './listedRow';

const now = '2026-05-04T08:00:00.000Z';
const door = { list: mainEntrance, direction: 'in' } as const;

export function person(name: string, details: AttendeePatch = {}): Attendee {
  const identity = {
    id: crypto.randomUUID(),
    source: 'import',
    registeredAt: now,
    stamp: noStamp,
  } as const;
  return createAttendee(identity, { name, ...details });
}

/** "Guest 0", "Guest 1" and so on. */
export function guests(count: number): Attendee[] {
  return Array.from({ length: count }, (_, index) => person(`Guest ${index}`));
}

/** A desk at the main entrance, with the real rule of the door. It works on `people` in place. */
export function fakeDesk(people: Attendee[]): Partial<Handlers> {
  const listed = () => people.filter(({ deleted }) => !deleted);
  const find = (id: string) => people.find((attendee) => attendee.id === id);

  function admit(attendee: Attendee | undefined, overrule): CheckInResult {
    const verdict = verdictFor(attendee, door, now);
    const passage = passageFor(verdict, door, overrule);
    if (!attendee || !passage) return { attendee: attendee ?? null, verdict, factId: null };
    const id = crypto.randomUUID();
    const { listId, direction: kind, override } = passage;
    const origin = { number: null, cancels: null, stationId: null, stationName: null };
    attendee.checkIns.push({ id, kind, listId, override, at: now, stamp: noStamp, ...origin });
    return { attendee, verdict, factId: id };
  }

  return {
    'desk.list'({ query, offset, limit }) {
      const found = listed().filter(({ name }) => name?.includes(query.trim()));
      const rows = found
        .slice(offset, offset + limit)
        .map((attendee) =>
          listedRowOf({ attendee, unsent: false, matches: {} }, { listId: 'main', day: null }),
        );
      return { total: found.length, cutShort: false, approximate: false, rows };
    },
    'desk.get': ({ id }) =>
      people.find((each) => each.id === id && (!each.deleted || each.erased)) ?? null,
    'desk.placeOf': ({ id }) => listed().findIndex((attendee) => attendee.id === id),
    'desk.delete': ({ id }) => (find(id)!.deleted = true),
    'desk.undelete': ({ id }) => (find(id)!.deleted = false),
    'desk.erase': ({ id }) => Object.assign(find(id)!, createTombstone(id, null, [])),
    'desk.checkIn': ({ ids, overrule }) => ids.map((id) => admit(find(id), overrule)),
    'desk.checkInTyped'({ query, shownId }) {
      const named = listed().find(({ name }) => name === query);
      if (!named || shownId === null) return null;
      return { results: [admit(named, false)], companions: [] };
    },
    'desk.scan'({ readings: [code] }) {
      const holder = people.find(({ ticketCode }) => ticketCode === code);
      const companions = people.filter(
        (other) =>
          other !== holder && other.orderNumber && other.orderNumber === holder?.orderNumber,
      );
      return { results: [admit(holder, false)], companions };
    },
    'desk.undo'(facts) {
      for (const { attendeeId, factId } of facts) {
        const { checkIns } = find(attendeeId)!;
        const fact = checkIns.find(({ id }) => id === factId)!;
        checkIns.push({ ...fact, id: crypto.randomUUID(), kind: 'undo', cancels: factId });
      }
    },
  };
}
