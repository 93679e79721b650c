import { z } from 'zod';
import { attendeeSchema } from '../attendees/attendee';
import { scoreSchema } from '../game/score';
import { higher } from '../merge/choose';
import { rideSchema } from '../rides/ride';
import { savedSectionSchema } from '../settings/settings';
import { idSchema } from './fields';
import { operationOf } from './operationEnvelope';
import { revocationSchema } from './revocation';
import { stationNameSchema } from './roles';

/** A copy of one record, as a station gives it back. */
export const recordCopySchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('attendee'), body: attendeeSchema }),
  z.object({ kind: z.literal('setting'), body: savedSectionSchema }),
  z.object({ kind: z.literal('score'), body: scoreSchema }),
  z.object({ kind: z.literal('ride'), body: rideSchema }),
  z.object({ kind: z.literal('revocation'), body: revocationSchema }),
]);
export type RecordCopy = z.infer<typeof recordCopySchema>;

const decisions = ['open', 'declined', 'accepted'] as const;

/** A copy that its station had no right to set. It waits for an organiser's decision. */
export const offerSchema = z.object({
  id: idSchema,
  copy: recordCopySchema,
  stationName: stationNameSchema,
  decision: z.enum(decisions),
});
export type Offer = z.infer<typeof offerSchema>;

export function mergeOffers(a: Offer, b: Offer): Offer {
  return higher(a, b, ({ decision }) => String(decisions.indexOf(decision)));
}

export const giveBackSchema = operationOf(
  'record.merge',
  z.object({ copy: recordCopySchema, seal: z.string().optional() }),
  z.string(),
).refine(({ subjectId, payload }) => subjectId === payload.copy.body.id, { path: ['subjectId'] });

export const decideOfferSchema = operationOf('offer.decide', z.object({ accept: z.boolean() }));

export function applyToOffer(
  current: Offer | undefined,
  { payload }: z.infer<typeof decideOfferSchema>,
): Offer | undefined {
  return (
    current &&
    mergeOffers(current, { ...current, decision: payload.accept ? 'accepted' : 'declined' })
  );
}
