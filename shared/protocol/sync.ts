import { z } from 'zod';
import { summarySchema } from '../counts/summary';
import { fault } from './fault';
import { idSchema, instantSchema, limits } from './fields';
import { hubHealthSchema } from './hubHealth';
import { lineageSchema } from './lineage';
import { problemSchema } from './problem';
import { changeSchema, readChange, type Change } from './records';
import { stationIdentitySchema } from './roles';
import { rosterSchema } from './roster';
import { isObject } from './upgrades';

export const apiRoot = '/api/v1';

const countSchema = z.coerce
  .number()
  .int()
  .min(0)
  .max(2 ** 31 - 1);

export const changesQuerySchema = z.object({
  /** The cursor from the last answer. */
  after: countSchema.default(0),
  /** The log that the cursor belongs to. */
  log: idSchema.optional(),
  /** How many seconds the hub may hold the request while there is nothing new. */
  wait: z.coerce.number().min(0).max(limits.pollSeconds).default(0),
  /** The most changes to send. */
  limit: z.coerce.number().int().min(1).max(limits.maxPageSize).optional(),
  /** How many changes wait in the station's outbox, for the organiser to see. */
  waiting: countSchema.optional(),
  /** The newest format that the reader knows. One that names none knows format 1. */
  format: countSchema.default(1),
  /** The station's version of Foyer, for the organiser to see. Those before 0.3.0 name none. */
  version: z
    .string()
    .regex(/^[\w.+-]{1,40}$/)
    .optional(),
  /** The station's lineage in JSON, in case the hub has another log than `log`. */
  lineage: z.string().max(1_000).optional(),
  /** The reader's `Marks` in JSON. */
  marks: z.string().max(1_000).optional(),
  /** What the station's own clock shows, in milliseconds, so that a wrong clock at the host is noticed. */
  clock: z.coerce.number().optional(),
});
export type ChangesQuery = z.infer<typeof changesQuerySchema>;

export const changesPageSchema = z.object({
  eventId: idSchema,
  logId: idSchema,
  /** The cursor was from another log, so these changes start again: after `sharedUpTo`. */
  restarted: z.boolean(),
  sharedUpTo: z.int().default(0),
  /** The logs that this one carries on from. */
  ancestry: lineageSchema.default([]),
  roster: rosterSchema.optional(),
  /** The name of the standby that answers, if it is not the hub. */
  standIn: z.string().optional(),
  changes: z.array(changeSchema),
  cursor: z.int(),
  /** The newest change's number. While the cursor is below it, more is waiting. */
  head: z.int(),
  /** The log's mark at `head`. */
  mark: z.string().optional(),
  health: hubHealthSchema.optional(),
  format: z.int().default(1),
  /** Goes up with each erasure, which tells a station to clear what its disk has left of old data. */
  erasures: z.int().default(0),
  /** For a kiosk: a digest of which fields it is sent. When that changes, it fetches everyone again. */
  view: z.string().optional(),
  /** For a dashboard, in place of attendees. */
  summary: summarySchema.optional(),
  station: stationIdentitySchema,
  hubTime: instantSchema,
});
export type ChangesPage = z.infer<typeof changesPageSchema>;

export const batchSchema = z.object({
  /** The log that the station knows. If the hub has another, it applies nothing. */
  logId: idSchema.optional(),
  /** The latest mark of that log that the station has seen. If the hub lacks it, it applies nothing. */
  mark: z.string().max(40).optional(),
  format: z.int().optional(),
  /** Each is checked on its own, so that one bad operation never holds up the others. */
  operations: z
    .array(z.looseObject({ id: idSchema }))
    .max(
      limits.batchOperations,
      fault('problem.input.tooManyOperations', { max: limits.batchOperations }),
    ),
});
export type Batch = z.infer<typeof batchSchema>;

export const batchResultSchema = z.object({
  logId: idSchema,
  head: z.int(),
  mark: z.string().optional(),
  /** The operations that were not applied. All the others were, now or earlier. */
  refusals: z.array(z.object({ id: idSchema, problem: problemSchema })),
  /** The records that the operations touched, as they now stand. */
  changes: z.array(changeSchema),
});
export type BatchResult = z.infer<typeof batchResultSchema>;

export type RecordName = { kind: string; id: string };

/** The changes that this version can read, and which records the others were. */
function readChanges(unchecked: unknown[]): { changes: Change[]; unreadable: RecordName[] } {
  const changes: Change[] = [];
  const unreadable = [];
  for (const item of unchecked) {
    const change = readChange(item);
    const { kind, body } = isObject(item) ? item : { kind: undefined, body: undefined };
    if (change) changes.push(change);
    else unreadable.push({ kind: String(kind), id: String(isObject(body) && body.id) });
  }
  return { changes, unreadable };
}

/** The hub's answers as a station reads them: one record that it cannot read holds up no other. */
export const receivedPageSchema = changesPageSchema
  .extend({ changes: z.array(z.unknown()) })
  .transform((page) => ({ ...page, ...readChanges(page.changes) }));
export type ReceivedPage = z.infer<typeof receivedPageSchema>;

export const receivedResultSchema = batchResultSchema.extend({
  changes: z.array(z.unknown()).transform((changes) => readChanges(changes).changes),
});
