import { z } from 'zod';
import { messageSchema } from '../messages/message';
import { idSchema, optionalTextSchema, requiredTextSchema, textSchema } from '../protocol/fields';

/** What every station may know about a company. */
export const companyListingSchema = z.object({
  id: idSchema,
  name: requiredTextSchema(100),
  vehicle: z.enum(['cab', 'limousine']),
  /** The agreed price, in the organiser's words. */
  rate: optionalTextSchema,
  phone: optionalTextSchema,
  destination: requiredTextSchema(200),
  /** Whether the hub tells the company of a cancellation or a change. Otherwise staff call. */
  canBeTold: z.boolean().optional(),
});
export type CompanyListing = z.infer<typeof companyListingSchema>;

export const companySchema = companyListingSchema.omit({ canBeTold: true }).extend({
  kind: z.string(),
  /** The values of the kind's fields. The hub never returns a secret, and keeps the stored one if it is omitted. */
  config: z.record(z.string(), textSchema(2_000)),
});
export type Company = z.infer<typeof companySchema>;

/** A kind describes its own form, so that the settings screen needs no code for a new one. */
const companyKindSchema = z.object({
  kind: z.string(),
  label: z.string(),
  labelMessage: messageSchema.optional(),
  fields: z.array(
    z.object({
      name: z.string(),
      label: z.string(),
      labelMessage: messageSchema.optional(),
      hint: z.string().optional(),
      hintMessage: messageSchema.optional(),
      type: z.enum(['text', 'lines', 'secret']).optional(),
      options: z.array(z.string()).optional(),
      /** What to show for each of `options`, which are the values that are stored. */
      optionMessages: z.array(messageSchema).optional(),
    }),
  ),
});
export type CompanyKind = z.infer<typeof companyKindSchema>;

export const transportSetupSchema = z.object({
  kinds: z.array(companyKindSchema),
  companies: z.array(companySchema),
  /** The ids of the companies whose secrets stayed at a former host. Their rides wait. */
  lackingSecrets: z.array(idSchema).default([]),
});
export type TransportSetup = z.infer<typeof transportSetupSchema>;

/** What a company answers. With no confirmation, the ride is only requested. */
export const pickupReceiptSchema = z.object({
  confirmation: z.string().nullable(),
  charge: z.string().nullable(),
});
export type PickupReceipt = z.infer<typeof pickupReceiptSchema>;
