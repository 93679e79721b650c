import type { Attendee } from '#shared/attendees/attendee';
import type { PrintDocument } from '#shared/badges/printDocument';
import { totalsUnder } from '#shared/counts/totals';
import { makerOf } from '#shared/documents/personalDocument';
import { fieldValuesOf, fillFields } from '#shared/documents/textFields';
import { holdsTicket } from '#shared/documents/ticket';
import type { Letter, MailDraft } from '#shared/mail/mailing';
import type { Station } from '../station';

export interface LetterParts {
  station: Pick<Station, 'settings' | 'now'>;
  toPdf(document: PrintDocument): Promise<Buffer>;
  /** For dates and numbers in the event's language. */
  eventLocale(): string;
}

export interface LetterWriter {
  isFor(attendee: Attendee): boolean;
  wordsFor(attendee: Attendee): Pick<Letter, 'subject' | 'text'>;
  /** With its attachment. */
  letterFor(attendee: Attendee): Promise<Letter>;
}

export function createLetterWriter(
  { station, toPdf, eventLocale }: LetterParts,
  { subject, text, attachment, people }: MailDraft,
): LetterWriter {
  const [settings, now, locale] = [station.settings(), station.now(), eventLocale()];
  const maker = attachment && makerOf(attachment, settings, { now, locale });
  const totalsOf = totalsUnder(settings, now);
  // Whoever is ticked, or picked for being cancelled, is meant.
  const meansCancelled = Array.isArray(people) || people?.filter === 'cancelled';

  function wordsFor(attendee: Attendee): Pick<Letter, 'subject' | 'text'> {
    const valueOf = fieldValuesOf(attendee, totalsOf(attendee.checkIns), settings, locale);
    return { subject: fillFields(subject, valueOf), text: fillFields(text, valueOf) };
  }

  return {
    wordsFor,
    isFor: maker?.isFor ?? ((attendee) => meansCancelled || holdsTicket(attendee)),
    async letterFor(attendee) {
      const pdf = maker && (await toPdf(maker.documentFor([attendee])));
      const file = pdf &&
        attachment && { name: `${attachment.kind}.pdf`, base64: pdf.toString('base64') };
      return { ...wordsFor(attendee), ...(file && { attachment: file }) };
    },
  };
}
