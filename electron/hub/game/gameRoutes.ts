import { z } from 'zod';
import type { AttemptLimiter } from '#shared/limits/attemptLimiter';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import { readingsSchema } from '#shared/scanning/scan';
import type { Db } from '../database/hubDatabase';
import { route, type Route } from '../http/route';
import { openUnitOfWork } from '../storage/unitOfWork';
import { badgeHolder, playerName } from './playerName';

export function gameRoutes(reader: Db, badgeLookups: AttemptLimiter): Route[] {
  return [
    route('POST', '/players', {
      summary: 'The first name and initial of the holder of a scanned badge.',
      roles: [...deskRoles, 'game'],
      body: z.object({ readings: readingsSchema }),
      response: z.object({ name: z.string().nullable() }),
      async handle({ body, context }) {
        if (badgeLookups.attempt(context.caller.id) > 0)
          throw new FoyerError('too-many', message('problem.game.tooManyBadges'));
        return { name: playerName(await badgeHolder(await openUnitOfWork(reader), body.readings)) };
      },
    }),
  ];
}
