import { z } from 'zod';
import type { AttendeePatch } from '#shared/attendees/attendee';
import { importChoicesSchema } from '#shared/imports/importOptions';
import { mailServerSchema } from '#shared/mail/mailServer';
import { message } from '#shared/messages/message';
import { idSchema, instantSchema } from '#shared/protocol/fields';
import { parseJson } from '#shared/protocol/parseJson';
import { marksSchema } from '#shared/protocol/lineage';
import { FoyerError } from '#shared/protocol/problem';
import { appointmentSchema, takeoverSchema } from '#shared/protocol/takeover';
import { isObject } from '#shared/protocol/upgrades';
import { companySchema } from '#shared/rides/transportCompany';
import type { ShopPassage } from '#electron/files/mapping/rows/ticket';
import type { Db, StateScope } from '../database/hubDatabase';

// The hub's small values that are not records, and so reach no station: each under a name, with its schema.

interface Entry {
  schema: z.ZodType;
  scope: StateScope;
}

const sourceProgressSchema = z.object({
  choices: importChoicesSchema,
  /** Where the next pass begins. */
  cursor: z.string().optional(),
  lastPassAt: instantSchema.optional(),
  /** The shop has asked to be left alone until then. */
  notBefore: instantSchema.optional(),
  /** The tickets that the last whole list lacked. They are cancelled if the next lacks them too. */
  absent: z.array(z.string()).optional(),
});

const sourcePagesSchema = z.object({
  from: z.string().optional(),
  beganAt: z.number(),
  pages: z.int(),
  place: z.unknown(),
  // As the shop gave them. The import checks each field, and reports what is wrong with it.
  tickets: z.array(
    z.object({
      id: z.string(),
      details: z.custom<AttendeePatch>(isObject),
      passages: z.array(z.custom<ShopPassage>(isObject)).optional(),
      onlyIfKnown: z.boolean().optional(),
    }),
  ),
});

const state = {
  /** The latest takeover that this database knows of: its own, its hub's, or the one that superseded it. */
  takeover: { scope: 'host', schema: takeoverSchema.nullable() },
  /** The hub's signed word that this computer is one of its standbys. */
  appointment: { scope: 'host', schema: appointmentSchema },
  /** By source: how far it has been read. */
  sourceProgress: { scope: 'event', schema: sourceProgressSchema },
  /** By source: the pages of a first pass that broke off. */
  sourcePages: { scope: 'event', schema: sourcePagesSchema },
  /** By source: when everything is next to be read again. */
  sourceRereadAt: { scope: 'database', schema: z.number() },
  /** The process that is writing check-ins to the shops. */
  writingLease: {
    scope: 'database',
    schema: z.object({ id: idSchema, host: z.string(), pid: z.int(), until: z.number() }),
  },
  /** The log's id and its count of erasures when the database was last compacted. */
  compacted: { scope: 'database', schema: z.string() },
  /** At a standby, from its first page on. */
  copyProgress: {
    scope: 'database',
    schema: z.object({
      /**
       * The cursor when the copy last had everything. Beyond that it may have gaps, since the feed holds
       * only each record's latest version.
       */
      completeUpTo: z.int(),
      /** Add this to the computer's clock to get the hub's. */
      clockOffset: z.number(),
      /** The format of the last page. Format 2 did not say. */
      format: z.int().default(2),
    }),
  },
  /** At a stand-in: the number of the last change that it has from the hub. */
  forkedAt: { scope: 'database', schema: z.int() },
  /** At a stand-in: the number of the last change that the hub with this log has been handed. */
  handedBack: { scope: 'database', schema: z.object({ logId: z.string(), upTo: z.int() }) },
  /** The marks at which this log left those that it carries on from. */
  ancestorMarks: { scope: 'database', schema: marksSchema },
  /** What to add to this computer's clock to get the hub's, and the offsets that an organiser has called wrong. */
  clock: {
    scope: 'database',
    schema: z.object({ offset: z.number(), refused: z.array(z.number()) }),
  },
  /** The port that phones have under a certificate of their own. Null until there is a link for them. */
  phonePort: { scope: 'database', schema: z.int().nullable() },
  /** Written and removed again, to see whether the database takes writes. */
  probe: { scope: 'database', schema: z.string() },
} satisfies Record<string, Entry>;

const secrets = {
  /** With its private key. */
  certificate: { scope: 'host', schema: z.object({ cert: z.string(), key: z.string() }) },
  /** For browsers, which want the address in it. `hosts` are those that it names. */
  phoneCertificate: {
    scope: 'host',
    schema: z.object({
      cert: z.string(),
      key: z.string(),
      hosts: z.array(z.string()),
      expiresAt: z.number(),
    }),
  },
  /** With their passwords and keys, except at a standby. */
  transportCompanies: { scope: 'event', schema: z.array(companySchema) },
  /** With its password. A standby has none. */
  mailServer: { scope: 'event', schema: mailServerSchema },
  /** By source. A sheet's address is as secret as a key. */
  sourceAccess: {
    scope: 'event',
    schema: z.object({ key: z.string().optional(), url: z.string().optional() }),
  },
  /** At a hub that has handed over: the token with which its desk reaches the new host. */
  successor: {
    scope: 'database',
    schema: z.object({ url: z.string(), pin: z.string().nullable(), token: z.string().nullable() }),
  },
} satisfies Record<string, Entry>;

const entries = { ...state, ...secrets };
type Name = keyof typeof entries;
export type StateValue<N extends Name> = z.infer<(typeof entries)[N]['schema']>;

/** A name, or a name and an id where there is one value for each of several things. */
type Key<N extends Name> = N | [name: N, id: string];

function locate(key: Key<Name>): Entry & { table: 'state' | 'secrets'; name: string } {
  const parts = typeof key === 'string' ? ([key] as const) : key;
  const [name] = parts;
  return { ...entries[name], table: name in secrets ? 'secrets' : 'state', name: parts.join(':') };
}

export async function readState<N extends Name>(
  db: Db,
  key: Key<N>,
): Promise<StateValue<N> | undefined> {
  const { table, name, schema } = locate(key);
  const row = await db
    .selectFrom(table)
    .select('value')
    .where('name', '=', name)
    .executeTakeFirst();
  if (!row) return undefined;
  const result = schema.safeParse(parseJson(row.value));
  if (result.success) return result.data as StateValue<N>;
  throw new FoyerError('storage', message('problem.storage.unreadableRecord'), {
    cause: result.error,
  });
}

/** Throws on a value that could not be read again. */
export async function writeState<N extends Name>(
  db: Db,
  key: Key<N>,
  value: StateValue<N>,
): Promise<void> {
  const { table, name, schema, scope } = locate(key);
  const row = { name, scope, value: JSON.stringify(schema.parse(value)) };
  await db
    .insertInto(table)
    .values(row)
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value: row.value }))
    .execute();
}

/** A name without an id removes the values of all ids. */
export async function removeState(db: Db, key: Key<Name>): Promise<void> {
  const { table, name } = locate(key);
  await db
    .deleteFrom(table)
    .where((row) => row('name', '=', name).or('name', 'like', `${name}:%`))
    .execute();
}
