import { z } from 'zod';
import type { Attendee } from '../attendees/attendee';
import type { PrintDocument } from '../badges/printDocument';
import { sheetSchema } from '../badges/sheetLayout';
import { doorRulesOf } from '../checkIn/doorRules';
import { totalsUnder } from '../counts/totals';
import type { Settings } from '../settings/settings';
import { certificateTexts, earnsCertificate } from './certificate';
import { fieldValuesOf } from './textFields';
import { hasOwnTicket, holdsTicket, ticketFor } from './ticket';

/** A PDF that each person gets their own of. */
export const personalDocumentSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('ticket'),
    sheet: sheetSchema,
    /** Also for those whose code came from a list or a shop. */
    withListed: z.boolean(),
  }),
  z.object({ kind: z.literal('certificate') }),
]);
export type PersonalDocument = z.infer<typeof personalDocumentSchema>;

export interface DocumentMaker {
  isFor(attendee: Attendee): boolean;
  /** A page for each of these people. */
  documentFor(people: Attendee[]): PrintDocument;
}

/** `locale` is for the dates and numbers in a certificate's fields. */
export function makerOf(
  what: PersonalDocument,
  settings: Settings,
  { now, locale }: { now: string; locale: string },
): DocumentMaker {
  const { badge: design, event, certificate } = settings;
  if (what.kind === 'ticket') {
    const rules = doorRulesOf(settings);
    return {
      isFor: (attendee) =>
        holdsTicket(attendee) &&
        (what.withListed ? attendee.ticketCode !== null : hasOwnTicket(attendee)),
      documentFor: (people) => ({
        kind: 'tickets',
        design,
        event,
        sheet: what.sheet,
        tickets: people.map((attendee) => ticketFor(attendee, rules)),
      }),
    };
  }
  const totalsOf = totalsUnder(settings, now);
  const textsFor = (attendee: Attendee): string[] =>
    certificateTexts(
      certificate,
      fieldValuesOf(attendee, totalsOf(attendee.checkIns), settings, locale),
    );
  return {
    isFor: ({ name, checkIns }) =>
      certificate.inUse && name !== null && earnsCertificate(totalsOf(checkIns), certificate),
    documentFor: (people) => ({
      kind: 'certificates',
      design,
      event,
      certificate,
      pages: people.map(textsFor),
    }),
  };
}
