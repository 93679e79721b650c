import { z } from 'zod';
import { idSchema } from './fields';
import { pinSchema, urlsSchema } from './roster';

/** Something said, and signed with the key of this certificate. */
export const signatureSchema = z.object({
  certificate: z.string().max(4_000),
  value: z.string().max(1_000),
});
export type Signature = z.infer<typeof signatureSchema>;

/** A hub's word that a station is one of its standbys, for those who never heard of it. */
export const appointmentSchema = signatureSchema.extend({ id: idSchema });
export type Appointment = z.infer<typeof appointmentSchema>;

/** A standby's word that it now hosts the event. It proves itself, so anyone may pass it on. */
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
    /** A standby that hears its hub. */
    'following',
    /** A standby that has lost its hub, and will stand in when a station turns to it. */
    'ready',
    'standing-in',
    /** It still stands in, but hears its hub again and passes everything on. */
    'handing-back',
  ]),
  epoch: z.int(),
  dismissed: z.array(pinSchema),
  /** The latest that it knows of. */
  takeover: takeoverSchema.nullable(),
  appointment: appointmentSchema.nullable(),
});
export type HostingStatus = z.infer<typeof hostingStatusSchema>;
