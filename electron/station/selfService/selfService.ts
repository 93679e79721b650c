import { displayName, type Attendee, type NewAttendee } from '#shared/attendees/attendee';
import type { CodeHolder } from '#shared/attendees/codeHolder';
import { extrasFrom, noAnswers, type Answers } from '#shared/attendees/registrationForm';
import { alertsOf } from '#shared/attendees/ticketTypes';
import { admitsTicketType } from '#shared/checkIn/verdict';
import { occupancyOf } from '#shared/counts/tallies';
import { createAttemptLimiter, type AttemptLimiter } from '#shared/limits/attemptLimiter';
import { message } from '#shared/messages/message';
import { FoyerError, hasCode } from '#shared/protocol/problem';
import type { SelfServiceAnswer } from '#shared/scanning/scan';
import type { Settings } from '#shared/settings/settings';
import { minute, second, type Clock } from '#shared/time/clock';
import { zonedTimeOf } from '#shared/time/eventTime';
import type { AttendeeWebApi } from '../attendees/attendeeWebApi';
import type { DoorService } from '../checkIn/doorService';
import type { TicketScanner } from '../checkIn/ticketScanner';
import type { BadgePrinter } from '../printing/badgePrinter';
import type { StationStore } from '../storage/stationStore';
import { createVisits } from './visit';

/** Check-in at an unstaffed kiosk. It reveals only the names of the person just admitted and of their order. */
export interface SelfService {
  /** Null for a repeated scan. */
  scan(readings: string[]): SelfServiceAnswer | null;
  /** Checks in by a typed e-mail address or ticket code, which must match in full. */
  type(text: string): SelfServiceAnswer;
  register(person: NewAttendee, answers?: Answers): Promise<SelfServiceAnswer>;
  /** Prints the badge that was held, with another name if one is given. */
  printBadge(name: string | null): Promise<void>;
  /** Admits the offered companions at these indexes, and returns the names of those admitted. */
  admitCompanions(indexes: number[]): string[];
  /** Ends the current visit, and prints its badge if that is still held. */
  leave(): void;
  isVisitOf(attendeeId: string): boolean;
}

const seeDesk: SelfServiceAnswer = { kind: 'see-desk' };

export function createSelfService(parts: {
  store: Pick<StationStore, 'directory' | 'replica' | 'emailDigest'>;
  scanner: TicketScanner;
  doorService: Pick<DoorService, 'door' | 'admit'>;
  attendees: Pick<AttendeeWebApi, 'post' | 'update'>;
  badges: Pick<BadgePrinter, 'printsFor' | 'print'>;
  now(): string;
  settings(): Settings;
  clock: Clock;
}): SelfService {
  const { scanner, doorService, badges, settings, clock } = parts;
  const { directory, replica, emailDigest } = parts.store;
  const { door } = doorService;
  const guesses = {
    typed: createAttemptLimiter({ attempts: 5, window: minute }, clock),
    // Scans have their own limit, so that someone guessing at the keyboard never blocks a real ticket.
    scanned: createAttemptLimiter({ attempts: 30, window: minute }, clock),
  };

  const visits = createVisits((id) => {
    const attendee = directory.survivorOf(id);
    if (attendee && !attendee.deleted) badges.print(attendee);
  });

  function isListFull(): boolean {
    const { list, direction, rules } = door();
    return direction === 'in' && occupancyOf(list, replica.tallies(), rules, parts.now()).isFull;
  }

  /** A ticket with no name would get a blank badge, and an alert is for the desk to act on. */
  const needsDesk = (attendee: Attendee): boolean =>
    !displayName(attendee) ||
    (door().direction === 'in' && alertsOf(attendee, settings().ticketTypes).length > 0);

  function admit(
    attendee: Attendee | undefined,
    { offersName = true, offersOrder = false } = {},
  ): SelfServiceAnswer {
    visits.end();
    if (!attendee || needsDesk(attendee) || isListFull()) return seeDesk;
    const { correctName = true, wholeOrder = true } = settings().selfService;
    const holdsBadge = offersName && correctName;
    const [result] = doorService.admit([attendee.id], false, { holdsBadge });
    if (!result?.factId) return seeDesk;
    if (result.verdict.kind !== 'welcome') return { kind: 'goodbye' };

    const badge = badges.printsFor(result);
    const companions = (
      offersOrder && wholeOrder ? scanner.companionsOf(attendee, door()) : []
    ).filter((other) => !needsDesk(other));
    visits.begin({
      attendeeId: attendee.id,
      badgeOf: badge && holdsBadge ? attendee.id : undefined,
      companions,
    });
    return {
      ...result.verdict,
      name: displayName(attendee) ?? '',
      badge,
      ...(badge && holdsBadge && { isBadgeHeld: true }),
      ...(companions.length > 0 && {
        companions: companions.map((other) => displayName(other) ?? ''),
      }),
    };
  }

  function countAttempt(limiter: AttemptLimiter): SelfServiceAnswer | undefined {
    const seconds = Math.ceil(limiter.attempt() / second);
    return seconds > 0 ? { kind: 'wait', seconds } : undefined;
  }

  function forgiveIfValid(limiter: AttemptLimiter, answer: SelfServiceAnswer): SelfServiceAnswer {
    if (answer.kind !== 'see-desk') limiter.forgive();
    return answer;
  }

  /** A kiosk stores only digests of e-mail addresses. A desk in self-service mode has the addresses. */
  function findByEmail(email: string): Attendee[] {
    const digest = emailDigest(email);
    return [
      ...directory
        .withKey(email)
        .filter((other) => other.email?.toLowerCase() === email.trim().toLowerCase()),
      ...directory.withKey(digest).filter((other) => other.emailDigest === digest),
    ];
  }

  const unlessReplaced = (holder: CodeHolder | undefined): Attendee | undefined =>
    holder?.isReplaced ? undefined : holder?.attendee;

  function findByEmailOrCode(text: string): Attendee | undefined {
    const { byEmail = true } = settings().selfService;
    const [only, another] = (byEmail ? findByEmail(text) : []).filter(
      ({ status }) => status !== 'cancelled',
    );
    return another ? undefined : (only ?? unlessReplaced(scanner.holderOfCode(text.trim())));
  }

  return {
    scan: (readings) =>
      scanner.once(
        readings,
        door(),
        (holder) =>
          countAttempt(guesses.scanned) ??
          forgiveIfValid(guesses.scanned, admit(unlessReplaced(holder), { offersOrder: true })),
      ),

    type: (text) =>
      countAttempt(guesses.typed) ?? forgiveIfValid(guesses.typed, admit(findByEmailOrCode(text))),

    async register(person, answers = noAnswers) {
      const { selfService, registration } = settings();
      if (!selfService.walkIns)
        throw new FoyerError('forbidden', message('problem.attendee.registerAtDesk'));
      const extras = extrasFrom(
        registration,
        answers,
        zonedTimeOf(parts.now(), door().rules.timeZone),
      );
      const wait = countAttempt(guesses.typed);
      if (wait) return wait;
      const isKnown = person.email && findByEmail(person.email).length > 0;
      if (
        isKnown ||
        isListFull() ||
        door().direction === 'out' ||
        !admitsTicketType(door().list, null) ||
        door().list.requires
      )
        return seeDesk;
      try {
        const hasAnswers = Object.keys(extras).length > 0;
        const { id } = await parts.attendees.post(hasAnswers ? { ...person, extras } : person);
        return forgiveIfValid(guesses.typed, admit(directory.get(id), { offersName: false }));
      } catch (error) {
        if (hasCode(error, 'conflict')) return seeDesk;
        throw error;
      }
    },

    async printBadge(preferredName) {
      const attendee = directory.survivorOf(visits.current()?.badgeOf ?? '');
      if (attendee && preferredName && preferredName !== displayName(attendee))
        await parts.attendees.update(attendee.id, { preferredName });
      visits.releaseBadge();
    },

    admitCompanions(indexes) {
      const offered = visits.current()?.companions.splice(0) ?? [];
      return offered
        .filter((_, index) => indexes.includes(index))
        .flatMap(({ id }) => {
          const other = directory.survivorOf(id);
          if (!other || needsDesk(other) || isListFull()) return [];
          return doorService.admit([id])[0]?.factId ? (displayName(other) ?? []) : [];
        });
    },

    leave: visits.end,
    isVisitOf: (id) => visits.current()?.attendeeId === id,
  };
}
