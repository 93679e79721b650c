import type { Attendee } from '#shared/attendees/attendee';
import { survivorIn } from '#shared/attendees/survivorIn';
import { mergeFacts, type CheckInFact } from '#shared/checkIn/checkInFact';
import type { DoorRules } from '#shared/checkIn/doorRules';
import { givenTallies, insideTallies } from '#shared/counts/attendance';
import type { Tallies } from '#shared/counts/tallies';
import { attendeeOf, type PhoneChange } from '#shared/phones/phoneRecords';
import { createEventCopy, type EventCopy } from './eventCopy';
import type { OwnOperation, Page, PhoneStorage, Position, Values, Write } from './phoneStorage';

/** All that a phone keeps. Its memory follows its storage: nothing shows before it is saved. */
export interface PhoneStore {
  readonly values: Readonly<Partial<Values>>;
  /** Undefined until the first copy is whole. Part of one would call valid tickets unknown. */
  position(): Position | undefined;
  copy(): EventCopy;
  /** The operations of the event that the phone has joined, oldest first. */
  operations(): OwnOperation[];
  waiting(): OwnOperation[];
  nextPlace(): number;
  /** Someone as the door sees them, with the check-ins that are still waiting here. */
  attendee(id: string): Attendee | undefined;
  /** Those inside, and the things given out. */
  tallies(): Tallies;
  save(write: Omit<Write, 'pages' | 'replacesPages'> & { page?: Page }): Promise<void>;
  /** Puts another copy in place of the present one. Without one, the phone has none. */
  replaceCopy(
    next: { copy: EventCopy; position: Position } | undefined,
    write?: Write,
  ): Promise<void>;
}

/** With more stored pages than this, they are written again as a few, so that the page starts quickly. */
const maxPages = 1_000;
const changesPerPage = 5_000;

function pagesOf(copy: EventCopy, position: Position): Page[] {
  const changes = copy.everything();
  return Array.from({ length: Math.floor(changes.length / changesPerPage) + 1 }, (_, at) => ({
    changes: changes.slice(at * changesPerPage, (at + 1) * changesPerPage),
    position,
  }));
}

function factOf({ operation }: OwnOperation, stationName: string | null): CheckInFact {
  const { id, stamp, at, payload } = operation;
  return {
    ...{
      id,
      stamp,
      at,
      listId: payload.listId,
      stationName,
      stationId: null,
      number: null,
      override: null,
    },
    ...('cancels' in payload
      ? { kind: 'undo', cancels: payload.cancels }
      : { kind: payload.direction, cancels: null }),
  };
}

export async function openPhoneStore(
  storage: PhoneStorage,
  onChange: () => void,
): Promise<PhoneStore> {
  const { values, operations: loaded, pages } = await storage.load();
  const all = new Map(loaded.map((each) => [each.place, each]));
  let lastPlace = loaded.at(-1)?.place ?? 0;
  let [copy, position, pageCount] = [createEventCopy(), pages.at(-1)?.position, pages.length];
  for (const { changes } of pages) copy.apply(changes);

  const operations = (): OwnOperation[] =>
    [...all.values()].filter(({ eventId }) => eventId === values.membership?.eventId);
  const findWaiting = (): OwnOperation[] => operations().filter(({ state }) => state === 'waiting');
  let waiting = findWaiting();
  /** The waiting operations by the person whom they are about, who may have been merged into another since. */
  let waitingFor: Map<string, OwnOperation[]> | undefined;

  function hubsAttendee(id: string): Attendee | undefined {
    return survivorIn((each) => {
      const person = copy.get(each);
      return person && attendeeOf(person);
    }, id);
  }

  function waitingByPerson(): Map<string, OwnOperation[]> {
    if (waitingFor) return waitingFor;
    waitingFor = new Map();
    for (const own of waiting) {
      const { subjectId } = own.operation;
      const id = (copy.get(subjectId)?.mergedInto && hubsAttendee(subjectId)?.id) || subjectId;
      waitingFor.set(id, [...(waitingFor.get(id) ?? []), own]);
    }
    return waitingFor;
  }

  function attendee(id: string): Attendee | undefined {
    const hubs = hubsAttendee(id);
    const own = hubs && waitingByPerson().get(hubs.id);
    if (!own) return hubs;
    const name = values.membership?.station.name ?? null;
    const unheard = own.filter(
      ({ operation }) => !hubs.checkIns.some((fact) => fact.id === operation.id),
    );
    return {
      ...hubs,
      checkIns: mergeFacts(
        hubs.checkIns,
        unheard.map((each) => factOf(each, name)),
      ),
    };
  }

  let counted:
    | { copy: EventCopy; rules: DoorRules; tallies: Tallies; names: Map<string, string[]> }
    | undefined;
  const changedIds = new Set<string>();

  function tallies(): Tallies {
    const rules = copy.rules();
    if (counted?.copy !== copy || counted.rules !== rules) {
      counted = { copy, rules, tallies: {}, names: new Map() };
      for (const { id, checkIns } of copy.everyone())
        if (checkIns || waitingByPerson().has(id)) changedIds.add(id);
    }
    const { tallies, names } = counted;
    for (const id of changedIds) {
      const person = copy.get(id)?.deleted ? undefined : attendee(id);
      const next = person
        ? [...insideTallies(person.checkIns, rules), ...givenTallies(person, rules)]
        : [];
      for (const name of names.get(id) ?? []) tallies[name] = (tallies[name] ?? 0) - 1;
      for (const name of next) tallies[name] = (tallies[name] ?? 0) + 1;
      names.set(id, next);
    }
    changedIds.clear();
    return tallies;
  }

  function remember(write: Write, changes: PhoneChange[] = []): void {
    Object.assign(values, write.values);
    for (const place of write.removed ?? []) all.delete(place);
    for (const own of write.operations ?? []) {
      all.set(own.place, own);
      changedIds.add(hubsAttendee(own.operation.subjectId)?.id ?? '');
    }
    for (const { kind, body } of changes) if (kind === 'attendee') changedIds.add(body.id);
    if (write.operations ?? write.values) waiting = findWaiting();
    waitingFor = undefined;
    onChange();
  }

  const replaceCopy: PhoneStore['replaceCopy'] = async (next, write = {}) => {
    const pages = next ? pagesOf(next.copy, next.position) : [];
    await storage.commit({ ...write, pages, replacesPages: true });
    [copy, position, pageCount] = [next?.copy ?? createEventCopy(), next?.position, pages.length];
    remember(write);
  };

  return {
    values,
    position: () => position,
    copy: () => copy,
    operations,
    waiting: () => waiting,
    nextPlace: () => ++lastPlace,
    attendee,
    tallies,
    replaceCopy,

    async save({ page, ...write }) {
      await storage.commit({ ...write, pages: page && [page] });
      if (!page) return remember(write);
      // The earlier pages still hold the name of anyone who has been erased.
      const hasErasures = page.position.erasures !== position?.erasures;
      position = page.position;
      remember(write, copy.apply(page.changes));
      if (++pageCount > maxPages || hasErasures) await replaceCopy({ copy, position });
    },
  };
}
