import { z } from 'zod';
import { createAttemptLimiter } from '#shared/limits/attemptLimiter';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import { readingsSchema } from '#shared/scanning/scan';
import { minute, type Clock } from '#shared/time/clock';
import type { Db } from '#electron/database/hubDatabase';
import { route, type Route } from '../http/route';
import { openUnitOfWork } from '../storage/unitOfWork';
import { playerName } from './playerName';

export function gameRoutes(reader: Db, clock: Clock): Route[] {
  // Right codes count too: where codes run in sequence, trying them all would list the attendees.
  const lookUps = createAttemptLimiter({ attempts: 20, window: minute }, clock);
  return [
    route({
      method: 'POST',
      path: '/players',
      summary: 'The first name and initial of the holder of a scanned badge.',
      roles: [...deskRoles, 'game'],
      body: z.object({ readings: readingsSchema }),
      response: z.object({ name: z.string().nullable() }),
      async handle({ body, context }) {
        if (lookUps.attempt(context.caller.id) > 0)
          throw new FoyerError('too-many', message('problem.game.tooManyBadges'));
        return { name: await playerName(await openUnitOfWork(reader), body.readings) };
      },
    }),
  ];
}
