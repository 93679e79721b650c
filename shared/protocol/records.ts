import { z } from 'zod';
import { attendeeSchema } from '../attendees/attendee';
import { scoreSchema } from '../game/score';
import { message } from '../messages/message';
import { rideSchema } from '../rides/ride';
import { savedSectionSchema } from '../settings/settings';
import { parseJson } from './parseJson';
import { FoyerError } from './problem';
import { upgradeChange, upgradeRecord } from './upgrades';

/** The kinds of record that the hub keeps and the stations copy. */
const recordSchemas = {
  attendee: attendeeSchema,
  setting: savedSectionSchema,
  score: scoreSchema,
  ride: rideSchema,
};

export type RecordKind = keyof typeof recordSchemas;
export type RecordOf<K extends RecordKind> = z.infer<(typeof recordSchemas)[K]>;
export type AnyRecord = { [K in RecordKind]: { kind: K; body: RecordOf<K> } }[RecordKind];

/** A record as it stood after the change that has this number in the hub's log. */
export type Change = AnyRecord & { seq: number };

const changeOf = <K extends RecordKind>(
  kind: K,
): z.ZodObject<{ seq: z.ZodInt; kind: z.ZodLiteral<K>; body: (typeof recordSchemas)[K] }> =>
  z.object({ seq: z.int(), kind: z.literal(kind), body: recordSchemas[kind] });

export const changeSchema: z.ZodType<Change> = z.preprocess(
  upgradeChange,
  z.discriminatedUnion('kind', [
    changeOf('attendee'),
    changeOf('setting'),
    changeOf('score'),
    changeOf('ride'),
  ]),
);

/** Reads a record as any release stored it. Throws if it is not a record of that kind. */
export function loadRecord<K extends RecordKind>(kind: K, json: string): RecordOf<K> {
  const result = recordSchemas[kind].safeParse(upgradeRecord(kind, parseJson(json)));
  if (result.success) return result.data as RecordOf<K>;
  throw new FoyerError('storage', message('problem.storage.unreadableRecord'), {
    cause: result.error,
  });
}

/** Pairs a body with its kind, which the type checker cannot do for a kind that is a variable. */
export function recordOf<K extends RecordKind>(kind: K, body: RecordOf<K>): AnyRecord {
  return { kind, body } as AnyRecord;
}
