import { z } from 'zod';
import { createAttemptLimiter } from '#shared/limits/attemptLimiter';
import { message } from '#shared/messages/message';
import { openLinkSchema } from '#shared/phones/phoneLink';
import { requiredTextSchema } from '#shared/protocol/fields';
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
import { openLinks, phonePortOf, withdrawLink } from './phoneLinks';
import type { Presence } from './presence';
import { listStations, renameStation, requireStation } from './stationStore';

export function stationRoutes(
  parts: WritingParts & { presence: Presence; forgetTokens(): void },
): Route[] {
  const { database, write, presence, clock, forgetTokens } = parts;
  const guesses = createAttemptLimiter({ attempts: 5, window: minute }, clock);

  return [
    route('POST', '/invitations', {
      summary:
        'Makes the secret of a join code, good for one station and ten minutes, or with the role `door` that of a link for phones.',
      roles: organiserOnly,
      body: invitationRequestSchema,
      status: 201,
      response: invitationSchema,
      async handle({ body, context, once }) {
        const invitation = await database.write((db) =>
          once(db, () => invite(db, body, context.now)),
        );
        return body.role === 'door'
          ? { ...invitation, phonePort: await phonePortOf(database.reader) }
          : invitation;
      },
    }),
    route('GET', '/phone-links', {
      summary: 'The links by which phones can still join.',
      roles: organiserOnly,
      response: z.object({ items: z.array(openLinkSchema) }),
      handle: async ({ context }) => ({ items: await openLinks(database.reader, context.now) }),
    }),
    route('DELETE', '/phone-links/:id', {
      summary: 'Withdraws a link. The phones that have joined by it stay.',
      roles: organiserOnly,
      params: z.object({ id: requiredTextSchema(64) }),
      status: 204,
      handle: ({ params }) => database.write((db) => withdrawLink(db, params.id)),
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
