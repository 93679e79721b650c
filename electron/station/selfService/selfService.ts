import { displayName, type Attendee, type NewAttendee } from '#shared/attendees/attendee';
import type { CodeHolder } from '#shared/attendees/codeHolder';
import { admitsTicketType } from '#shared/checkIn/verdict';
import { isFull } from '#shared/counts/tallies';
import { createAttemptLimiter, type AttemptLimiter } from '#shared/limits/attemptLimiter';
import { message } from '#shared/messages/message';
import { FoyerError, hasCode } from '#shared/protocol/problem';
import type { SelfServiceAnswer } from '#shared/scanning/scan';
import type { Settings } from '#shared/settings/settings';
import { minute, second, type Clock } from '#shared/time/clock';
import type { AttendeeWebApi } from '../attendees/attendeeWebApi';
import type { DoorService } from '../checkIn/doorService';
import type { TicketScanner } from '../checkIn/ticketScanner';
import type { BadgePrinter } from '../printing/badgePrinter';
import type { StationStore } from '../storage/stationStore';

/** Attendees on their own. It names only someone whom it has just let in, and only to them. */
export interface SelfService {
  /** Null for a repeat. */
  scan(readings: string[]): SelfServiceAnswer | null;
  /** A whole e-mail address or a whole code. */
  type(text: string): SelfServiceAnswer;
  register(person: NewAttendee): Promise<SelfServiceAnswer>;
}

const seeDesk: SelfServiceAnswer = { kind: 'see-desk' };

export function createSelfService(parts: {
  store: Pick<StationStore, 'directory' | 'replica' | 'emailDigest'>;
  scanner: TicketScanner;
  doorService: Pick<DoorService, 'door' | 'admit'>;
  attendees: Pick<AttendeeWebApi, 'post'>;
  badges: Pick<BadgePrinter, 'printsFor'>;
  settings(): Settings;
  clock: Clock;
}): SelfService {
  const { scanner, doorService, clock } = parts;
  const { directory, replica, emailDigest } = parts.store;
  const { door } = doorService;
  const guesses = {
    typed: createAttemptLimiter({ attempts: 5, window: minute }, clock),
    // Apart from typing, so that someone guessing at the keyboard never holds up a real ticket.
    scanned: createAttemptLimiter({ attempts: 30, window: minute }, clock),
  };

  const hasNoRoom = (): boolean =>
    door().direction === 'in' && isFull(door().list, replica.tallies());

  function admit(attendee: Attendee | undefined): SelfServiceAnswer {
    // A ticket with no name would get a blank badge.
    const name = attendee && displayName(attendee);
    if (!attendee || !name || hasNoRoom()) return seeDesk;
    const [result] = doorService.admit([attendee.id]);
    if (!result?.factId) return seeDesk;
    return result.verdict.kind === 'goodbye'
      ? { kind: 'goodbye' }
      : { kind: 'welcome', name, badge: parts.badges.printsFor(result) };
  }

  function waitFor(limiter: AttemptLimiter): SelfServiceAnswer | undefined {
    const seconds = Math.ceil(limiter.attempt() / second);
    return seconds > 0 ? { kind: 'wait', seconds } : undefined;
  }

  function forgiven(limiter: AttemptLimiter, answer: SelfServiceAnswer): SelfServiceAnswer {
    if (answer.kind !== 'see-desk') limiter.forgive();
    return answer;
  }

  /** A self-service station has only digests of addresses. A desk in this mode has them whole. */
  function withAddress(email: string): Attendee[] {
    const digest = emailDigest(email);
    return [
      ...directory
        .withKey(email)
        .filter((other) => other.email?.toLowerCase() === email.trim().toLowerCase()),
      ...directory.withKey(digest).filter((other) => other.emailDigest === digest),
    ];
  }

  const admittedBy = (holder: CodeHolder | undefined): Attendee | undefined =>
    holder?.isReplaced ? undefined : holder?.attendee;

  function meantBy(text: string): Attendee | undefined {
    const [only, another] = withAddress(text).filter(({ status }) => status !== 'cancelled');
    return another ? undefined : (only ?? admittedBy(scanner.holderOfCode(text.trim())));
  }

  return {
    scan: (readings) =>
      scanner.once(
        readings,
        door(),
        (holder) =>
          waitFor(guesses.scanned) ?? forgiven(guesses.scanned, admit(admittedBy(holder))),
      ),

    type: (text) => waitFor(guesses.typed) ?? forgiven(guesses.typed, admit(meantBy(text))),

    async register(person) {
      if (!parts.settings().selfService.walkIns)
        throw new FoyerError('forbidden', message('problem.attendee.registerAtDesk'));
      const wait = waitFor(guesses.typed);
      if (wait) return wait;
      const isKnown = person.email && withAddress(person.email).length > 0;
      if (
        isKnown ||
        hasNoRoom() ||
        door().direction === 'out' ||
        !admitsTicketType(door().list, null)
      )
        return seeDesk;
      try {
        const { id } = await parts.attendees.post(person);
        return forgiven(guesses.typed, admit(directory.get(id)));
      } catch (error) {
        if (hasCode(error, 'conflict')) return seeDesk;
        throw error;
      }
    },
  };
}
