import { z } from 'zod';
import { idSchema } from './fields';
import { pinSchema, urlsSchema } from './roster';

/** A signature, with the certificate whose key made it. */
export const signatureSchema = z.object({
  certificate: z.string().max(4_000),
  value: z.string().max(1_000),
});
export type Signature = z.infer<typeof signatureSchema>;

/** A hub's signed statement that a station is one of its standbys, for stations that never got that roster. */
export const appointmentSchema = signatureSchema.extend({ id: idSchema });
export type Appointment = z.infer<typeof appointmentSchema>;

/** A standby's signed statement that it now hosts the event. Anyone can check it, and so may pass it on. */
export const takeoverSchema = z.object({
  epoch: z.int().min(1),
  hostId: idSchema,
  pin: pinSchema,
  urls: urlsSchema,
  signature: signatureSchema,
  appointment: appointmentSchema.nullable(),
});
export type Takeover = z.infer<typeof takeoverSchema>;

/** What a hub or a standby tells anyone who asks. It names no event and no person. */
export const hostingStatusSchema = z.object({
  state: z.enum([
    'hosting',
    /** A hub that has met a later takeover, and waits for the new host to fetch what it knows. */
    'superseded',
    'handed-over',
    /** A standby that can reach its hub. */
    'following',
    /** A standby that has lost its hub, and will stand in when a station turns to it. */
    'ready',
    'standing-in',
    /** A standby that still stands in, but can reach its hub again and is sending it the changes. */
    'handing-back',
  ]),
  /** At a hub: random for each run, which tells two copies of one host apart. */
  instance: idSchema.optional(),
  epoch: z.int(),
  dismissed: z.array(pinSchema),
  /** The latest takeover that this computer knows of. */
  takeover: takeoverSchema.nullable(),
  appointment: appointmentSchema.nullable(),
});
export type HostingStatus = z.infer<typeof hostingStatusSchema>;
