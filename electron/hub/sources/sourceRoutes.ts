import { z } from 'zod';
import type { ImportProgress } from '#shared/imports/importReport';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { doorRoles } from '#shared/protocol/roles';
import {
  passOptionsSchema,
  shopChoicesSchema,
  sourceDraftSchema,
  sourcesSchema,
  writeBackKinds,
} from '#shared/sources/source';
import { idParams, organiserOnly, route, type Download, type Route } from '../http/route';
import { streamReport } from '../imports/streamReport';
import type { WritingParts } from '../storage/hubParts';
import type { PassResult } from './applyPass';
import { markUnsent } from './sentFacts';
import type { SourceSync } from './sourceSync';
import type { SourceService } from './sourceService';
import { patchListing, readSourceStatuses, removeSource, requireListing } from './sourceStore';

export function sourceRoutes(
  scheduler: SourceSync,
  { database, write, log }: WritingParts,
): Route[] {
  const streamPass = (
    run: (
      service: SourceService,
      onProgress: (progress: ImportProgress) => void,
    ) => Promise<PassResult>,
  ): Download =>
    streamReport(async (onProgress) => {
      const { report } = await run(await scheduler.service(), onProgress);
      if (report.applied)
        for (const { id } of await readSourceStatuses(database.reader)) scheduler.reset(id);
      return report;
    }, log);

  return [
    route('GET', '/sources', {
      summary: 'The shops and sheets that keep the list in step, without their keys.',
      roles: organiserOnly,
      response: sourcesSchema,
      handle: async () => ({
        items: (await readSourceStatuses(database.reader)).map((status) => {
          const own = scheduler.lastPassAt(status.id) ?? '';
          return own > (status.lastPassAt ?? '') ? { ...status, lastPassAt: own } : status;
        }),
      }),
    }),
    route('POST', '/sources/choices', {
      summary: "The events that a shop's key can see, or the check-in lists of one.",
      roles: organiserOnly,
      body: sourceDraftSchema,
      response: shopChoicesSchema,
      handle: async ({ body }) => (await scheduler.service()).choicesFor(body),
    }),
    route('POST', '/sources', {
      summary:
        'Adds a source, or gives one a new key, with a first pass. Answers as an import does.',
      roles: organiserOnly,
      body: passOptionsSchema.extend({ source: sourceDraftSchema }),
      handle: async ({ body: { source, ...options } }) =>
        streamPass((service, onProgress) => service.add(source, { ...options, onProgress })),
    }),
    route('POST', '/sources/:id/passes', {
      summary:
        'Runs a pass now, with the answers or the approval that it waits for. Answers as an import does.',
      roles: organiserOnly,
      params: idParams,
      body: passOptionsSchema,
      handle: async ({ params: { id }, body }) =>
        streamPass((service, onProgress) => service.pass(id, { ...body, onProgress })),
    }),
    route('POST', '/sources/unknown-ticket', {
      summary: 'Says that a ticket was unknown at a door, so that the next pass comes early.',
      roles: doorRoles,
      status: 204,
      handle: async () => scheduler.hurry(),
    }),
    route('PATCH', '/sources/:id', {
      summary: 'Turns the writing back of check-ins on or off.',
      roles: organiserOnly,
      params: idParams,
      body: z.object({ writesBack: z.boolean() }),
      status: 204,
      handle: ({ params: { id }, body: { writesBack }, context: { now } }) =>
        write(async (unitOfWork) => {
          const { kind } = await requireListing(unitOfWork.db, id);
          if (writesBack && !writeBackKinds.includes(kind))
            throw new FoyerError('invalid', message('problem.source.cannotWrite'), {
              field: 'writesBack',
            });
          await patchListing(unitOfWork, id, now, { writesBack });
        }),
    }),
    route('DELETE', '/sources/:id/refusals', {
      summary: 'Clears the check-ins that the shop has refused. With `retry`, they are sent again.',
      roles: organiserOnly,
      params: idParams,
      query: z.object({ retry: z.stringbool().default(false) }),
      status: 204,
      async handle({ params: { id }, query: { retry }, context: { now } }) {
        await write(async (unitOfWork) => {
          const { refusals } = await requireListing(unitOfWork.db, id);
          const factIds = refusals.map(({ factId }) => factId);
          if (retry) await markUnsent(unitOfWork.db, factIds);
          await patchListing(unitOfWork, id, now, { refusals: [] });
        });
        if (retry) (await scheduler.service()).rewind(id);
      },
    }),
    route('DELETE', '/sources/:id', {
      summary: 'Removes a source and its key. Its attendees stay.',
      roles: organiserOnly,
      params: idParams,
      status: 204,
      handle: ({ params: { id }, context }) =>
        write((unitOfWork) => removeSource(unitOfWork, id, context.now)),
    }),
  ];
}
