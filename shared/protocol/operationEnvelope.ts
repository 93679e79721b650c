import { z } from 'zod';
import type { Attendee } from '../attendees/attendee';
import { stampSchema, type Stamp } from '../merge/stamp';
import { idSchema, instantSchema } from './fields';
import type { StationIdentity } from './roles';

const envelope = {
  /** Makes sending the operation twice harmless. */
  id: idSchema,
  /** When the operation was made, by the station's estimate of the hub's clock. */
  at: instantSchema,
  /** Orders the operation among the changes to its record. The hub stamps those from scripts and format 1. */
  stamp: stampSchema.min(1).optional(),
  /** For a save of the settings: its author's format. The save removes nothing that is newer. */
  format: z.int().min(1).optional(),
  /** For a save of the check-in lists: the ids of those that it adds, changes or removes. */
  listIds: z.array(z.string().max(64)).max(400).optional(),
  /** For a registration at a kiosk: walk-ins were on, as far as the kiosk knew. */
  walkInsOn: z.boolean().optional(),
  /** Set when a hub may have had the operation, and the station has since moved to another log. */
  replayed: z.boolean().optional(),
  /** For a ride, in place of `replayed`: the log of the first hub that may have had it. */
  sentTo: idSchema.optional(),
};

/** What an operation has beside its contents. */
export type Envelope = z.infer<z.ZodObject<typeof envelope>>;

export type Stamped<T> = T & { stamp: Stamp };

type OperationSchema<T extends string, P extends z.ZodType> = z.ZodObject<
  typeof envelope & { type: z.ZodLiteral<T>; subjectId: z.ZodType<string, string>; payload: P }
>;

/** The schema of one type of operation. `subjectId` names the record that it changes. */
export function operationOf<T extends string, P extends z.ZodType>(
  type: T,
  payload: P,
  subjectId: z.ZodType<string, string> = idSchema,
): OperationSchema<T, P> {
  return z.object({ ...envelope, type: z.literal(type), subjectId, payload });
}

export interface OperationContext {
  /** The station at which the operation was made. */
  station: Pick<StationIdentity, 'id' | 'name'>;
  /** Needed by a merge, the one operation that changes two records. */
  findAttendee?: (id: string) => Attendee | undefined;
}
