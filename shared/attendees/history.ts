import { z } from 'zod';
import { deliverySchema } from '../mail/delivery';
import { higher } from '../merge/choose';
import { stampSchema } from '../merge/stamp';
import { keepingUnknownKeys } from '../merge/unknownKeys';
import { paymentSchema } from '../payments/payment';
import { idSchema, instantSchema, requiredTextSchema } from '../protocol/fields';
import type { Attendee } from './attendee';
import { ticketStatusSchema } from './ticketStatus';

export const historyKinds = [
  'registered',
  'corrected',
  'deleted',
  'restored',
  'merged',
  'printed',
  'payment',
  'payment-taken-back',
  'badge-replaced',
  'ticket',
  'mail',
  'wristband',
  'wristband-taken-back',
] as const;
export type HistoryKind = (typeof historyKinds)[number];

/** Something other than a check-in that a station has done to an attendee. Only a mail's entry is ever replaced, by its outcome. */
export const historyEntrySchema = keepingUnknownKeys(
  z.object({
    id: idSchema,
    /** Any text is read, since later formats add kinds. */
    kind: z.string().max(40) as z.ZodType<HistoryKind, HistoryKind>,
    stamp: stampSchema,
    at: instantSchema,
    stationId: idSchema,
    stationName: requiredTextSchema(),
    /** A correction's fields and `columnKey`s. It has no values, so that a removed one is gone. */
    fields: z.array(z.string()).optional(),
    /** The status that a correction set. */
    status: ticketStatusSchema.optional(),
    payment: paymentSchema.optional(),
    mail: deliverySchema.optional(),
    /** The status before a payment, and whether a desk had set it. */
    before: z.object({ status: ticketStatusSchema, wasByHand: z.boolean() }).optional(),
    /** The payment that is taken back. */
    cancels: idSchema.optional(),
    /** The code of a ticket, a new badge or a wristband. */
    code: requiredTextSchema().optional(),
    /** The codes that no longer admit the attendee. */
    withdraws: z.array(requiredTextSchema()).optional(),
  }),
);
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

/** Who did something, and when. */
export type Deed = Pick<HistoryEntry, 'id' | 'stamp' | 'at' | 'stationId' | 'stationName'>;

/** A script may correct someone every minute, and their record must not grow without end. */
export const maxCorrectionsKept = 100;

/** The entries of both copies, in the order of their stamps. */
export function mergeHistories(
  a: HistoryEntry[] = [],
  b: HistoryEntry[] = [],
): HistoryEntry[] | undefined {
  if (a.length + b.length === 0) return undefined;
  const byId = new Map<string, HistoryEntry>();
  for (const entry of [...a, ...b])
    byId.set(
      entry.id,
      higher(entry, byId.get(entry.id) ?? entry, ({ stamp }) => stamp),
    );
  const entries = [...byId.values()].sort((x, y) =>
    `${x.stamp} ${x.id}` < `${y.stamp} ${y.id}` ? -1 : 1,
  );
  const dropped = new Set(
    entries.filter(({ kind }) => kind === 'corrected').slice(0, -maxCorrectionsKept),
  );
  return entries.filter((entry) => !dropped.has(entry));
}

const fieldSetBy: Partial<Record<HistoryKind, string>> = {
  payment: 'status',
  'payment-taken-back': 'status',
  'badge-replaced': 'ticketCode',
  ticket: 'ticketCode',
};

/** Whether the field's latest correction came with an entry of this kind. */
export function isCorrectedBy(
  { history = [], correctedAt }: Pick<Attendee, 'history' | 'correctedAt'>,
  field: 'status' | 'ticketCode',
  kind: HistoryKind,
): boolean {
  const isOfField = (entry: HistoryEntry): boolean =>
    (entry.fields ?? [fieldSetBy[entry.kind]]).includes(field);
  return (
    history.findLast((entry) => entry.at === correctedAt[field] && isOfField(entry))?.kind === kind
  );
}

/** The badges that were printed for the ticket's present holder, oldest first. */
export const printsOf = ({ history = [], stamps }: Attendee): HistoryEntry[] =>
  history.filter(({ kind, stamp }) => kind === 'printed' && stamp > (stamps.transferred ?? ''));
