import { z } from 'zod';
import { fieldWithKey } from '#shared/attendees/fieldValues';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { arrivalsByValueSchema } from '#shared/counts/arrivalsByValue';
import { summarySchema } from '#shared/counts/summary';
import { message } from '#shared/messages/message';
import { limits, requiredTextSchema } from '#shared/protocol/fields';
import { formatSpokenWith } from '#shared/protocol/format';
import type { HubHealth } from '#shared/protocol/hubHealth';
import { FoyerError } from '#shared/protocol/problem';
import type { Change } from '#shared/protocol/records';
import { deskRoles, roles } from '#shared/protocol/roles';
import { changesPageSchema, changesQuerySchema } from '#shared/protocol/sync';
import { instantOf, type Clock } from '#shared/time/clock';
import type { Db } from '../database/hubDatabase';
import { rosterOf } from '../failover/roster/rosterStore';
import { route, type Route } from '../http/route';
import type { Presence } from '../stations/presence';
import { ancestryOf, readSection, requireHosting } from '../storage/recordReads';
import { readSummary, type ChangeFeed } from './changeFeed';
import { createValueCounter } from './valueCounter';
import { changesFor } from './visibility';

/** The hub's watch on itself, as far as the feed needs it. A stand-in has none. */
export interface FeedHealth {
  report(): HubHealth;
  noteClock(stationId: string, time: number): void;
  /** Throws while the hub cannot write. */
  requireWritable(): void;
}

interface FeedParts {
  presence: Presence;
  clock: Clock;
  standIn?: string;
  health?: FeedHealth;
}

export function feedRoutes(
  reader: Db,
  feed: ChangeFeed,
  { presence, clock, standIn, health }: FeedParts,
): Route[] {
  const waitingPolls = new Map<string, number>();

  const countByValue = createValueCounter(reader);

  function countPoll(stationId: string, step: number): void {
    const count = (waitingPolls.get(stationId) ?? 0) + step;
    if (count > limits.waitingPollsPerToken) {
      throw new FoyerError(
        'too-many',
        message('problem.hub.tooManyPolls', { max: limits.waitingPollsPerToken }),
      );
    }
    if (count === 0) waitingPolls.delete(stationId);
    else waitingPolls.set(stationId, count);
  }

  return [
    route('GET', '/changes', {
      summary: "The changes after a cursor, as far as the caller's role may see them. A long poll.",
      roles,
      query: changesQuerySchema,
      response: changesPageSchema,
      // Fifty phones fetch their first copy over one access point.
      isLarge: ({ station, changes }) => station.role === 'door' && changes.length > 50,
      async handle({ query, context, signal, authenticate }) {
        const { id, role } = context.caller;
        // Stations say how much is waiting, and scripts do not.
        const { waiting, format, version = null } = query;
        if (waiting !== undefined) presence.note(id, { waiting, format, version });
        if (query.clock !== undefined) health?.noteClock(id, query.clock);
        const weight = query.wait > 0 ? 1 : 0;
        countPoll(id, weight);
        const page = await feed.next(query, role, signal()).finally(() => countPoll(id, -weight));
        // The station may have been revoked while it waited.
        const station = await authenticate();
        const { log, restarted, sharedUpTo, cursor } = page;
        requireHosting(log);
        health?.requireWritable();
        const { changes, view } = await changesFor(
          { ...station, format },
          page.changes,
          log,
          (section) => readSection(reader, section),
        );
        const isPhone = station.role === 'door';
        // Unreadable records go as ids alone, and only to a station that can set them aside and say so.
        if (format >= 2 && !isPhone) changes.push(...(page.unreadable as Change[]));
        return {
          eventId: log.event_id,
          logId: log.id,
          restarted,
          sharedUpTo,
          ancestry: ancestryOf(log),
          roster: isPhone ? undefined : rosterOf(log),
          standIn,
          head: log.seq,
          mark: log.mark,
          health: deskRoles.includes(station.role) ? health?.report() : undefined,
          cursor,
          changes,
          summary:
            role === 'dashboard' ? await readSummary(reader, role, instantOf(clock())) : undefined,
          view,
          station,
          hubTime: instantOf(clock()),
          format: formatSpokenWith(format),
          erasures: log.erasures,
        };
      },
    }),
    route('GET', '/summary', {
      summary: 'The running counts, and the most recent registrations.',
      roles: [...deskRoles, 'dashboard'],
      query: z.object({ listId: requiredTextSchema(64).optional() }),
      response: summarySchema,
      handle: ({ query, context }) =>
        readSummary(reader, context.caller.role, context.now, query.listId),
    }),
    route('GET', '/summary/values', {
      summary: "A list's arrivals by the common values of a field that is open to public screens.",
      roles: [...deskRoles, 'dashboard'],
      query: z.object({
        field: requiredTextSchema(limits.textLength + 1).describe(
          '"groups", "addOns", or ":" and the header of a column.',
        ),
        listId: requiredTextSchema(64).default(mainEntrance.id),
        day: z.iso.date().optional(),
      }),
      response: arrivalsByValueSchema,
      handle: ({ query: { field, listId, day = null } }) =>
        countByValue({ field: fieldWithKey(field), listId, day }),
    }),
  ];
}
