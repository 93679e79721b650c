import { randomUUID } from 'node:crypto';
import type { AttendeePatch } from '#shared/attendees/attendee';
import { publishAttendee, type PublishedAttendee } from '#shared/attendees/publishedAttendee';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { attendeePageSchema, type PostedAttendee } from '#shared/protocol/hubRequests';
import type { Envelope } from '#shared/protocol/operationEnvelope';
import type { OperationDraft } from '#shared/protocol/operations';
import { instantOf } from '#shared/time/clock';
import { readAnswer, unintelligibleAnswer } from '#electron/network/hubClient';
import { createOperationsApi, type OperationsApi } from '../http/operationsApi';

/** A write that is given the `envelope` of an earlier one is a repeat of it, and is applied once. */
export interface AttendeeWebApi {
  getAll(): Promise<PublishedAttendee[]>;
  post(attendee: PostedAttendee, envelope?: Envelope): Promise<PublishedAttendee>;
  update(id: string, patch: AttendeePatch, envelope?: Envelope): Promise<PublishedAttendee>;
  /** `reviewed` names the conflicts that the deletion raises, and that its author has seen. */
  delete(id: string, reviewed?: string[], envelope?: Envelope): Promise<void>;
}

/** The plain client: each call waits for the hub, and fails when the network does. */
export function createAttendeeWebApi(
  http: HubHttp,
  operationsApi: Pick<OperationsApi, 'send'> = createOperationsApi(http),
): AttendeeWebApi {
  async function write(
    draft: OperationDraft,
    envelope: Envelope = { id: randomUUID(), at: instantOf(Date.now()) },
  ): Promise<PublishedAttendee> {
    const changes = await operationsApi.send({ ...draft, ...envelope });
    const attendee = changes.find(({ body }) => body.id === draft.subjectId);
    if (attendee?.kind === 'attendee') return publishAttendee(attendee.body);
    throw unintelligibleAnswer();
  }

  return {
    async getAll() {
      const attendees: PublishedAttendee[] = [];
      let cursor: string | undefined;
      do {
        const page = readAnswer(
          attendeePageSchema,
          await http({ method: 'GET', path: '/attendees', query: { cursor } }),
        );
        attendees.push(...page.items);
        cursor = page.next ?? undefined;
      } while (cursor);
      return attendees;
    },
    post: ({ id = randomUUID(), ...payload }, envelope) =>
      write({ type: 'attendee.create', subjectId: id, payload }, envelope),
    update: (subjectId, payload, envelope) =>
      write({ type: 'attendee.update', subjectId, payload }, envelope),
    async delete(subjectId, reviewed = [], envelope) {
      await write({ type: 'attendee.delete', subjectId, payload: { reviewed } }, envelope);
    },
  };
}
