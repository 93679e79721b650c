import type { HubHttp, HubRequest } from '#shared/protocol/hubHttp';
import type { PostedAttendee } from '#shared/protocol/hubRequests';
import type { HubAccess } from '#shared/protocol/joining';
import type { Found, ListPage, ListQuery } from '#shared/screens/attendeeList';

/** The demo talks to the hub over HTTP, as any other client does. */
export interface HubClient {
  http: HubHttp;
  attendees: {
    getAll(query: ListQuery): Promise<ListPage<Found>>;
    post(attendee: PostedAttendee): Promise<{ id: string }>;
  };
}

export async function ask<T>({ http }: HubClient, request: HubRequest): Promise<T> {
  return JSON.parse(new TextDecoder().decode(await http(request)));
}

/** `access` is called for each request, so the address can change. */
export type Connect = (access: () => HubAccess) => HubClient;
