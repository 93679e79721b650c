import { z } from 'zod';
import {
  attendanceOptionsSchema,
  paymentsOptionsSchema,
  exportOptionsSchema,
  importChoicesSchema,
  importLimits,
  type ExportOptions,
} from '#shared/imports/importOptions';
import { importUndoSchema, lastImportSchema } from '#shared/imports/importReport';
import { untranslated } from '#shared/messages/untranslated';
import { fault } from '#shared/protocol/fault';
import { idSchema, instantSchema } from '#shared/protocol/fields';
import type { Log } from '#shared/protocol/log';
import { parseJson } from '#shared/protocol/parseJson';
import { FoyerError, parseInput } from '#shared/protocol/problem';
import type { HubDatabase } from '../database/hubDatabase';
import { Download, organiserOnly, route, type Route } from '../http/route';
import { readEveryAttendee, readSettings } from '../storage/recordReads';
import { streamReport } from './streamReport';
import { previewUndo, undoImport } from './undoImport';

const mediaTypes = {
  csv: 'text/csv; charset=utf-8',
  json: 'application/json',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

function parseChoices(json: string): unknown {
  const choices = parseJson(json);
  if (choices !== undefined) return choices;
  throw new FoyerError('invalid', untranslated('"choices" must be JSON.'), { field: 'choices' });
}

async function exportFile(
  database: HubDatabase,
  options: ExportOptions,
  ids?: string[],
): Promise<Download> {
  const { writeAttendees } = await import('#electron/files/writing/writeAttendees');
  const content = await database.snapshot(async (db) => {
    const byId = new Map((await readEveryAttendee(db)).map((each) => [each.id, each]));
    const attendees = [...new Set(ids ?? byId.keys())].flatMap((id) => byId.get(id) ?? []);
    return writeAttendees(attendees, await readSettings(db), options);
  });
  return new Download(mediaTypes[options.format], content);
}

// The code that reads and writes files is large, so it is loaded only when it is needed.
export function importRoutes(database: HubDatabase, log: Log): Route[] {
  return [
    route('POST', '/imports', {
      summary:
        'Imports the file in the body. Answers with lines of JSON: progress, and last a report or a problem.',
      roles: organiserOnly,
      query: z.object({
        dryRun: z.stringbool().default(false),
        everyRow: z.stringbool().default(false),
        choices: z.string().default('{}'),
      }),
      body: z.instanceof(Buffer, { error: fault('problem.input.notFile') }),
      uploadLimit: importLimits.bytes,
      async handle({ query, body, context: { now }, once }) {
        const choices = parseInput(importChoicesSchema, parseChoices(query.choices));
        const { importAttendees } = await import('./importAttendees');
        return streamReport(
          (onProgress) =>
            importAttendees(database, body, { ...query, choices, now, once, onProgress }),
          log,
        );
      },
    }),
    route('GET', '/imports/last', {
      summary: 'When the last import was, and what undoing it would do.',
      roles: organiserOnly,
      response: lastImportSchema,
      handle: async ({ context }) => ({
        last: await database.snapshot((db) => previewUndo(db, context.now)),
      }),
    }),
    route('DELETE', '/imports/last', {
      summary: 'Undoes the last import, and keeps what desks have done since.',
      roles: organiserOnly,
      query: z.object({ importedAt: instantSchema.optional() }),
      response: importUndoSchema,
      handle: ({ query, context: { now }, once }) =>
        database.write((db) => once(db, () => undoImport(db, { ...query, now }))),
    }),
    route('GET', '/export', {
      summary: 'The attendees as a file.',
      roles: organiserOnly,
      query: exportOptionsSchema,
      handle: ({ query }) => exportFile(database, query),
    }),
    route('POST', '/export', {
      summary: 'The attendees with these ids as a file, in this order. It changes nothing.',
      roles: organiserOnly,
      query: exportOptionsSchema,
      body: z.object({ ids: z.array(idSchema) }),
      bodyLimit: importLimits.bytes,
      handlesIdempotency: true,
      handle: ({ query, body }) => exportFile(database, query, body.ids),
    }),
    route('GET', '/payments', {
      summary: 'What desks have taken: a row for each payment.',
      roles: organiserOnly,
      query: paymentsOptionsSchema,
      async handle({ query }) {
        const { writePayments } = await import('#electron/files/writing/writePayments');
        const content = await database.snapshot(async (db) =>
          writePayments(
            await readEveryAttendee(db),
            (await readSettings(db)).event.timeZone,
            query,
          ),
        );
        return new Download(mediaTypes[query.format], content);
      },
    }),
    route('GET', '/totals', {
      summary: "Each person's minutes on each list, and their credits.",
      roles: organiserOnly,
      query: exportOptionsSchema,
      async handle({ query, context: { now } }) {
        const { writeTotals } = await import('#electron/files/writing/writeTotals');
        const content = await database.snapshot(async (db) =>
          writeTotals(await readEveryAttendee(db), await readSettings(db), { ...query, now }),
        );
        return new Download(mediaTypes[query.format], content);
      },
    }),
    route('GET', '/attendance', {
      summary: 'Who came to each list on each day, when they came and left, and who did not come.',
      roles: organiserOnly,
      query: attendanceOptionsSchema,
      async handle({ query }) {
        const { writeAttendance } = await import('#electron/files/writing/writeAttendance');
        const content = await database.snapshot(async (db) =>
          writeAttendance(await readEveryAttendee(db), await readSettings(db), query),
        );
        return new Download(mediaTypes[query.format], content);
      },
    }),
  ];
}
