import { randomUUID } from 'node:crypto';
import type { Attendee, AttendeeEdit } from '#shared/attendees/attendee';
import { passesFilter } from '#shared/attendees/fieldValues';
import { comparable } from '#shared/attendees/personKey';
import { survivorIn } from '#shared/attendees/survivorIn';
import { doorRulesOf } from '#shared/checkIn/doorRules';
import { isInFilter } from '#shared/counts/tallies';
import { currentFormat } from '#shared/protocol/format';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { PostedAttendee } from '#shared/protocol/hubRequests';
import type { Envelope } from '#shared/protocol/operationEnvelope';
import type { OperationDraft } from '#shared/protocol/operations';
import { receivedPageSchema } from '#shared/protocol/sync';
import type { Found, ListPage, ListQuery } from '#shared/screens/attendeeList';
import { settingsFrom, type SavedSection, type Settings } from '#shared/settings/settings';
import { instantOf } from '#shared/time/clock';
import { readAnswer, unintelligibleAnswer } from '#electron/network/hubClient';
import { sendAlone, type SendOperation } from '../http/operationsApi';

/** How the outbox delivers a held write. Without this, a write is a new operation in a request of its own. */
interface Delivery {
  /** With the envelope of an earlier write, it is a repeat of that one, and is applied once. */
  envelope?: Envelope;
  /** Its place in a batch. */
  send?: SendOperation;
}

export interface AttendeeWebApi {
  /** One page of the attendees who match a query. */
  getAll(query: ListQuery): Promise<ListPage<Found>>;
  /** The attendee, or the one that they were merged into. */
  get(id: string): Promise<Attendee | undefined>;
  post(attendee: PostedAttendee, delivery?: Delivery): Promise<Attendee>;
  update(id: string, patch: AttendeeEdit, delivery?: Delivery): Promise<Attendee>;
  /** `reviewed` names the conflicts that the deletion raises, and that its author has seen. */
  delete(id: string, reviewed?: string[], delivery?: Delivery): Promise<void>;
}

/** The plain client: each call waits for the hub, and fails when the network does. */
export function createAttendeeWebApi(http: HubHttp): AttendeeWebApi {
  async function write(draft: OperationDraft, delivery: Delivery = {}): Promise<Attendee> {
    const { envelope = { id: randomUUID(), at: instantOf(Date.now()) }, send = sendAlone(http) } =
      delivery;
    const changes = await send({ ...draft, ...envelope });
    const attendee = changes.find(({ body }) => body.id === draft.subjectId);
    if (attendee?.kind === 'attendee') return attendee.body;
    throw unintelligibleAnswer();
  }

  /** The hub has no search, so a read without a replica has to fetch the whole event. */
  async function fetchEvent(): Promise<{ attendees: Map<string, Attendee>; settings: Settings }> {
    const [attendees, sections] = [new Map<string, Attendee>(), [] as SavedSection[]];
    for (let after = 0, head = Infinity; after < head;) {
      const query = { after, format: currentFormat };
      const page = readAnswer(
        receivedPageSchema,
        await http({ method: 'GET', path: '/changes', query }),
      );
      for (const { kind, body } of page.changes) {
        if (kind === 'attendee') attendees.set(body.id, body);
        if (kind === 'setting') sections.push(body);
      }
      [after, head] = [page.cursor, page.head];
    }
    return { attendees, settings: settingsFrom(sections) };
  }

  return {
    async getAll({
      query,
      filter,
      listId,
      day = null,
      period,
      ticketType = null,
      having = [],
      offset,
      limit,
    }) {
      const { attendees, settings } = await fetchEvent();
      const rules = doorRulesOf(settings);
      const found = [...attendees.values()]
        .filter((attendee) => isInFilter(attendee, filter, { listId, day, period }, rules))
        .filter((attendee) => ticketType === null || ticketType === (attendee.ticketType ?? ''))
        .filter((attendee) => having.every((each) => passesFilter(attendee, each, settings.groups)))
        .filter(({ name }) => comparable(name).includes(comparable(query)))
        .sort((a, b) => comparable(a.name).localeCompare(comparable(b.name)));
      const rows = found
        .slice(offset, offset + limit)
        .map((attendee) => ({ attendee, unsent: false, matches: {} }));
      return { total: found.length, cutShort: false, approximate: false, rows };
    },
    async get(id) {
      const { attendees } = await fetchEvent();
      return survivorIn((each) => attendees.get(each), id);
    },
    post: ({ id = randomUUID(), ...payload }, delivery) =>
      write({ type: 'attendee.create', subjectId: id, payload }, delivery),
    update: (subjectId, payload, delivery) =>
      write({ type: 'attendee.update', subjectId, payload }, delivery),
    async delete(subjectId, reviewed = [], delivery) {
      await write({ type: 'attendee.delete', subjectId, payload: { reviewed } }, delivery);
    },
  };
}
