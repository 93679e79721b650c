import { z } from 'zod';
import { createAttemptLimiter } from '#shared/limits/attemptLimiter';
import { message } from '#shared/messages/message';
import {
  invitationRequestSchema,
  invitationSchema,
  joinRequestSchema,
  joinResultSchema,
} from '#shared/protocol/joining';
import { FoyerError } from '#shared/protocol/problem';
import { stationEntrySchema, stationNameSchema } from '#shared/protocol/roles';
import { instantOf, minute, second } from '#shared/time/clock';
import { readRoster } from '../failover/roster/rosterStore';
import { idParams, openRoute, organiserOnly, route, type Route } from '../http/route';
import type { WritingParts } from '../storage/hubParts';
import { invite, redeemInvitation } from './invitations';
import { mergeRevocation } from './mergeRevocation';
import type { Presence } from './presence';
import { listStations, renameStation, requireStation } from './stationStore';

export function stationRoutes(
  parts: WritingParts & { presence: Presence; forgetTokens(): void },
): Route[] {
  const { database, write, presence, clock, forgetTokens } = parts;
  const guesses = createAttemptLimiter({ attempts: 5, window: minute }, clock);

  return [
    route('POST', '/invitations', {
      summary: 'Makes the secret of a join code, good for one station and ten minutes.',
      roles: organiserOnly,
      body: invitationRequestSchema,
      status: 201,
      response: invitationSchema,
      handle: ({ body, context, once }) =>
        database.write((db) => once(db, () => invite(db, body, context.now))),
    }),
    openRoute('POST', '/join', {
      summary: "Exchanges a join code's secret for a token.",
      body: joinRequestSchema,
      status: 201,
      response: joinResultSchema,
      async handle({ body, address }) {
        const seconds = Math.ceil(guesses.attempt(address) / second);
        if (seconds > 0) {
          throw new FoyerError('too-many', message('problem.join.tooManyAttempts', { seconds }));
        }
        const admission = await database.write((db) =>
          redeemInvitation(db, body, instantOf(clock())),
        );
        if (!admission) {
          throw new FoyerError('wrong-code', message('problem.join.wrongCode'), {
            field: 'secret',
          });
        }
        guesses.forgive(address);
        return admission;
      },
    }),
    route('GET', '/stations', {
      summary: 'Every station and script that has a token.',
      roles: organiserOnly,
      response: z.object({ items: z.array(stationEntrySchema) }),
      async handle({ context }) {
        await presence.save();
        return { items: await listStations(database.reader, context.caller.id) };
      },
    }),
    route('PATCH', '/stations/:id', {
      summary: 'Renames a station.',
      roles: organiserOnly,
      params: idParams,
      body: z.object({ name: stationNameSchema }),
      status: 204,
      async handle({ params: { id }, body }) {
        await database.write((db) => renameStation(db, id, body.name));
        forgetTokens();
      },
    }),
    route('DELETE', '/stations/:id', {
      summary: "Revokes a station's token.",
      roles: organiserOnly,
      params: idParams,
      status: 204,
      async handle({ params: { id }, context: { now } }) {
        if (id === (await readRoster(database.reader)).host.id)
          throw new FoyerError('conflict', message('problem.station.hostNotRevocable'));
        await write(async (unitOfWork) => {
          await requireStation(unitOfWork.db, id);
          await mergeRevocation(unitOfWork, { id, revokedAt: now });
        });
        forgetTokens();
      },
    }),
  ];
}
