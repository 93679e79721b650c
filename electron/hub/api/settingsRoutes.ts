import { z } from 'zod';
import { parseInput } from '#shared/protocol/problem';
import { choiceSchema } from '#shared/settings/settings';
import type { Db } from '../database/hubDatabase';
import { organiserOnly, route, type Route } from '../http/route';
import { applyOnce } from '../operations/applyOnce';
import { readSettings } from '../storage/recordReads';
import type { Write } from '../storage/writeQueue';

export function settingsRoutes(reader: Db, write: Write): Route[] {
  return [
    route('GET', '/settings', {
      summary: "The event's settings, by section.",
      roles: organiserOnly,
      response: z.record(z.string(), z.unknown()),
      handle: async () => ({ ...(await readSettings(reader)) }),
    }),
    route('PUT', '/settings/:section', {
      summary: 'Replaces one section of the settings.',
      roles: organiserOnly,
      params: z.object({ section: z.string() }),
      body: z.unknown(),
      status: 204,
      handlesIdempotency: true,
      async handle({ params: { section }, body, operationId: id, context }) {
        const payload = parseInput(choiceSchema, { section, value: body });
        const operation = { id, at: context.now, subjectId: section, payload };
        await write((unitOfWork) =>
          applyOnce(unitOfWork, { type: 'setting.save', ...operation }, context),
        );
      },
    }),
  ];
}
