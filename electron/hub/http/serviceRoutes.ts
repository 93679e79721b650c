import { z } from 'zod';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Db } from '../database/hubDatabase';
import { readLog } from '../storage/recordReads';
import { describeApi } from './openApi';
import { openRoute, type Route } from './route';

/** Adds the routes that are about the hub itself. */
export function withServiceRoutes(
  routes: Route[],
  reader: Db,
  requireWritable: () => void,
): Route[] {
  let description: Record<string, unknown> | undefined;
  const all: Route[] = [
    ...routes,
    openRoute('GET', '/health', {
      summary:
        'Answers 200 while the hub can read and write its database, and 503 while it cannot.',
      response: z.object({ status: z.literal('ok') }),
      async handle() {
        await readLog(reader).catch((cause: unknown) => {
          throw new FoyerError('storage', message('problem.hub.databaseUnreadable'), { cause });
        });
        requireWritable();
        return { status: 'ok' } as const;
      },
    }),
    openRoute('GET', '/openapi.json', {
      summary: 'This description.',
      response: z.record(z.string(), z.unknown()),
      handle: async () => (description ??= describeApi(all)),
    }),
  ];
  return all;
}
