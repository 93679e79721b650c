import type { AttendeePatch } from '#shared/attendees/attendee';
import {
  publishedAttendeeSchema,
  type PublishedAttendee,
} from '#shared/attendees/publishedAttendee';
import { attendeePageSchema, type PostedAttendee } from '#shared/protocol/hubRequests';
import { batchResultSchema, type Batch, type BatchResult } from '#shared/protocol/sync';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { readAnswer } from '../http/hubClient';

export interface AttendeeWebApi {
  getAll(): Promise<PublishedAttendee[]>;
  post(attendee: PostedAttendee): Promise<PublishedAttendee>;
  update(id: string, patch: AttendeePatch): Promise<PublishedAttendee>;
  delete(id: string): Promise<void>;
}

/** The same writes, and every other kind, many to a request. */
export interface BatchWebApi {
  send(batch: Batch, signal?: AbortSignal): Promise<BatchResult>;
}

/** The plain client: each call is a request, waits for the hub, and fails when the network does. */
export function createAttendeeWebApi(http: HubHttp): AttendeeWebApi & BatchWebApi {
  const pathOf = (id: string): string => `/attendees/${encodeURIComponent(id)}`;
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

    post: async (body) =>
      readAnswer(publishedAttendeeSchema, await http({ method: 'POST', path: '/attendees', body })),

    update: async (id, body) =>
      readAnswer(publishedAttendeeSchema, await http({ method: 'PATCH', path: pathOf(id), body })),

    async delete(id) {
      await http({ method: 'DELETE', path: pathOf(id) });
    },

    send: async (body, signal) =>
      readAnswer(
        batchResultSchema,
        await http({ method: 'POST', path: '/operations', body, signal }),
      ),
  };
}
