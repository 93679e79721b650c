import { z } from 'zod';
import { attendeeSchema } from '../attendees/attendee';
import { scoreSchema } from '../game/score';
import { message } from '../messages/message';
import { rideSchema } from '../rides/ride';
import { savedSectionSchema } from '../settings/settings';
import { offerSchema } from './offer';
import { parseJson } from './parseJson';
import { FoyerError } from './problem';
import { refusedChangeSchema } from './refusedChange';
import { repairRecord } from './repairs';
import { revocationSchema } from './revocation';
import { isObject, upgradeRecord } from './upgrades';

/** The kinds of record that the hub keeps and the stations copy. */
export const recordSchemas = {
  attendee: attendeeSchema,
  setting: savedSectionSchema,
  score: scoreSchema,
  ride: rideSchema,
  revocation: revocationSchema,
  offer: offerSchema,
  refusal: refusedChangeSchema,
};

export type RecordKind = keyof typeof recordSchemas;
export type RecordOf<K extends RecordKind> = z.infer<(typeof recordSchemas)[K]>;
export type AnyRecord = { [K in RecordKind]: { kind: K; body: RecordOf<K> } }[RecordKind];

/**
 * A record as it stood after the change that has this number in the hub's log. `seal` is the whole
 * record, encrypted by the hub for itself, for a station that could not otherwise give it back.
 */
export type Change = AnyRecord & { seq: number; seal?: string };

const compiledSchemas = new Map<RecordKind, z.ZodType>();

/** Every record is validated each time that it is read or written, so its schema is compiled. */
export function validateRecord<K extends RecordKind>(
  kind: K,
  body: unknown,
): z.ZodSafeParseResult<RecordOf<K>> {
  const schema = compiledSchemas.get(kind) ?? z.compile<z.ZodType>(recordSchemas[kind]);
  compiledSchemas.set(kind, schema);
  return schema.safeParse(body) as z.ZodSafeParseResult<RecordOf<K>>;
}

const inLog = { seq: z.int(), seal: z.string().optional() };

export const changeSchema: z.ZodType<Change> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('attendee'), body: attendeeSchema, ...inLog }),
  z.object({ kind: z.literal('setting'), body: savedSectionSchema, ...inLog }),
  z.object({ kind: z.literal('score'), body: scoreSchema, ...inLog }),
  z.object({ kind: z.literal('ride'), body: rideSchema, ...inLog }),
  z.object({ kind: z.literal('revocation'), body: revocationSchema, ...inLog }),
  z.object({ kind: z.literal('offer'), body: offerSchema, ...inLog }),
  z.object({ kind: z.literal('refusal'), body: refusedChangeSchema, ...inLog }),
]);

/** Reads a change as any hub sends it. Undefined if this version cannot. */
export function readChange(unchecked: unknown): Change | undefined {
  if (!isObject(unchecked) || !Object.hasOwn(recordSchemas, String(unchecked.kind)))
    return undefined;
  const { seq, seal } = unchecked;
  const kind = unchecked.kind as RecordKind;
  const body = validateRecord(kind, upgradeRecord(kind, unchecked.body)).data;
  if (!body || typeof seq !== 'number') return undefined;
  return { seq, ...recordOf(kind, body), seal: typeof seal === 'string' ? seal : undefined };
}

/** Reads a record as any release stored it. Undefined if it is beyond repair. */
export function tryLoadRecord<K extends RecordKind>(
  kind: K,
  json: string,
): RecordOf<K> | undefined {
  const upgraded = upgradeRecord(kind, parseJson(json));
  return (
    validateRecord(kind, upgraded).data ?? validateRecord(kind, repairRecord(kind, upgraded)).data
  );
}

export function loadRecord<K extends RecordKind>(kind: K, json: string): RecordOf<K> {
  const body = tryLoadRecord(kind, json);
  if (!body) throw new FoyerError('storage', message('problem.storage.unreadableRecord'));
  return body;
}

/** Pairs a body with its kind, which the type checker cannot do for a kind that is a variable. */
export function recordOf<K extends RecordKind>(kind: K, body: RecordOf<K>): AnyRecord {
  return { kind, body } as AnyRecord;
}
