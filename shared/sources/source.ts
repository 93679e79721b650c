import { z } from 'zod';
import { importChoicesSchema } from '../imports/importOptions';
import { messageSchema } from '../messages/message';
import { fault } from '../protocol/fault';
import { idSchema, instantSchema, requiredTextSchema } from '../protocol/fields';
import { isSafeAddress } from '../protocol/joining';

export const sourceKindNames = ['pretix', 'tito', 'eventbrite', 'luma', 'sheet'] as const;
export type SourceKindName = (typeof sourceKindNames)[number];

export const writeBackKinds: readonly SourceKindName[] = ['pretix', 'tito'];

/** The connection details of a shop or a sheet. A sheet has no key: its URL is the secret. */
export const sourceDraftSchema = z.object({
  kind: z.enum(sourceKindNames),
  url: requiredTextSchema(2_000)
    .refine(isSafeAddress, fault('problem.input.notSecureAddress'))
    .optional(),
  key: requiredTextSchema(1_000)
    .regex(/^[!-~]*$/, fault('problem.input.notPlain'))
    .optional(),
  account: requiredTextSchema(200).optional(),
  event: requiredTextSchema(200).optional(),
  /** For display only. */
  eventName: requiredTextSchema().optional(),
  /** The id or the name of the shop's check-in list that stands for the main entrance. */
  list: requiredTextSchema(200).optional(),
  writesBack: z.boolean().optional(),
  /** Unpaid orders are valid, for as long as that list admits them. */
  admitsUnpaid: z.boolean().optional(),
});
export type SourceDraft = z.infer<typeof sourceDraftSchema>;

export const shopChoicesSchema = z.object({
  /** The events that the key gives access to. */
  events: z.array(
    z.object({ account: z.string().optional(), event: z.string(), name: z.string() }),
  ),
  /** The check-in lists of the draft's event, the likeliest first. */
  lists: z.array(
    z.object({ id: z.string(), name: z.string(), admitsUnpaid: z.boolean().optional() }),
  ),
});
export type ShopChoices = z.infer<typeof shopChoicesSchema>;
export type ShopEvent = ShopChoices['events'][number];
export type ShopList = ShopChoices['lists'][number];

/** A source as stations and standbys know it, without its key. */
const sourceListingSchema = sourceDraftSchema.omit({ key: true, url: true }).extend({
  id: idSchema,
  /** For a sheet, only the host name, since the full URL is secret. */
  url: z.string().optional(),
  /** Why the last pass, or the last attempt to write back, failed. */
  failure: messageSchema.nullable(),
  /** What the source needs from an organiser before it can sync again. */
  waitsFor: z.enum(['key', 'answers', 'approval']).nullable(),
  /** The latest check-ins that the shop would not take. */
  refusals: z.array(z.object({ factId: idSchema, attendeeId: idSchema, reason: messageSchema })),
});
export type SourceListing = z.infer<typeof sourceListingSchema>;

const sourceStatusSchema = sourceListingSchema.extend({
  /** The time of the last successful pass. */
  lastPassAt: instantSchema.nullable(),
});
export type SourceStatus = z.infer<typeof sourceStatusSchema>;

export const sourcesSchema = z.object({ items: z.array(sourceStatusSchema) });

export const passOptionsSchema = z.object({
  dryRun: z.boolean().default(false),
  /** The answers to a sheet's questions. */
  choices: importChoicesSchema.prefault({}),
  /** The organiser has seen the preview, so the pass may cancel many tickets. */
  isApproved: z.boolean().default(false),
});
export type PassOptions = z.infer<typeof passOptionsSchema>;

/** A new source, or the id of one that waits for the organiser. */
export const sourceTargetSchema = z.union([idSchema, sourceDraftSchema]);
export type SourceTarget = z.infer<typeof sourceTargetSchema>;
