import type { Attendee } from '#shared/attendees/attendee';
import { isGuessable } from '#shared/scanning/codeCandidates';
import type { TypedText } from '#shared/screens/attendeeList';
import type { Doubt } from '#shared/screens/checkInResult';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';
import { doubtAbout } from './doubtAbout';
import type { TicketScanner } from './ticketScanner';

/** A text that counts as a scan, or the attendee whom it names, with the doubt about that if there is one. */
type Meaning = { scan: string } | { attendee: Attendee; doubt: Doubt | undefined };

const looksLikeCode = (text: string): boolean => /\d/.test(text) && !/[\s@]/.test(text);

/** What Enter after this text in the search field asks for. A ticket's code is a scan, however slowly it came. */
export function meaningOf(
  { query, shownId, readings }: TypedText,
  { directory, scanner }: { directory: AttendeeDirectory; scanner: TicketScanner },
): Meaning | undefined {
  const typed = query.trim();
  // Part of the text may fit a code by chance, unless that code is hard to guess.
  const [match] = [typed, ...readings]
    .flatMap((reading) => scanner.matchesOf([reading]))
    .filter(({ code }) => code.length >= typed.length || !isGuessable(code));
  const showsRival =
    shownId !== match?.attendee.id && directory.withKey(typed).some(({ id }) => id === shownId);
  if (match && !showsRival) return { scan: match.reading };

  const attendee = shownId ? directory.survivorOf(shownId) : directory.find(typed, { limit: 1 })[0];
  if (!attendee) return looksLikeCode(typed) ? { scan: typed } : undefined;
  if (attendee.deleted) return { attendee, doubt: undefined };
  const hidden: Doubt | undefined =
    shownId === null ? { reason: 'hidden', candidates: [attendee] } : undefined;
  return { attendee, doubt: doubtAbout(attendee, typed, directory) ?? hidden };
}
