import { codesOf, type Attendee } from '#shared/attendees/attendee';
import { wristbandsOf } from '#shared/attendees/deskCodes';
import { message } from '#shared/messages/message';
import { standingPaymentsOf } from '#shared/payments/deskPayments';
import type { Payment } from '#shared/payments/payment';
import { takingsOf, underLatestNames, type Taking } from '#shared/payments/takings';
import { FoyerError } from '#shared/protocol/problem';
import { withoutAimPrefix } from '#shared/scanning/codeCandidates';
import type { TicketScanner } from '../checkIn/ticketScanner';
import type { BadgePrinter } from '../printing/badgePrinter';
import type { StationStore } from '../storage/stationStore';
import type { PendingWrites } from '../sync/pendingWrites';
import { newTicketCode } from './newTicketCode';
import { codeTakenBy } from './usableDetails';

/** What a desk does for someone beside checking them in: payments, wristbands and lost badges. */
export interface DeskService {
  pay(id: string, payment: Payment): void;
  takeBackPayment(id: string, paymentId: string): void;
  /** Every desk's payments, as far as this station has heard. */
  takings(): Taking[];
  /** Returns the wristband's code. It takes the place of any wristband that they have. */
  giveWristband(id: string, readings: string[]): string;
  /** Gives it only if the scan can be nothing but a fresh wristband, and they have none. Null if not. */
  offerWristband(id: string, readings: string[]): string | null;
  takeBackWristband(id: string, code: string): void;
  /** Prints a badge with a new code. No code that an earlier badge may have had admits them any more. */
  replaceBadge(id: string): void;
}

const hasWorn = ({ history = [] }: Attendee, code: string): boolean =>
  history.some(
    (entry) => entry.kind === 'wristband' && entry.code?.toLowerCase() === code.toLowerCase(),
  );

export function createDeskService(parts: {
  store: Pick<StationStore, 'directory' | 'settings' | 'identity'>;
  pending: Pick<PendingWrites, 'submit'>;
  scanner: Pick<TicketScanner, 'matchesOf' | 'forget'>;
  badges: Pick<BadgePrinter, 'print'>;
}): DeskService {
  const { store, pending, scanner, badges } = parts;
  const { directory, settings } = store;

  function listed(id: string): Attendee {
    const attendee = directory.survivorOf(id);
    if (attendee && !attendee.deleted) return attendee;
    throw new FoyerError('not-found', message('problem.attendee.gone'));
  }

  /** Of a scan's readings in several keyboard layouts, the one that begins as a wristband does. */
  function withPrefix(readings: string[]): string | undefined {
    const prefix = settings().wristbands.prefix?.toLowerCase() ?? '';
    return readings
      .map((reading) => withoutAimPrefix(reading).trim())
      .find((code) => code.toLowerCase().startsWith(prefix));
  }

  function giveWristband(id: string, readings: string[]): string {
    const attendee = listed(id);
    // Their own earlier wristband may be given to them again.
    const taken = scanner
      .matchesOf(readings)
      .find(({ attendee: holder, code }) => holder.id !== attendee.id || !hasWorn(attendee, code));
    if (taken) throw codeTakenBy(taken.attendee, taken.code);
    const code = withPrefix(readings);
    if (code === undefined) {
      const params = { code: readings[0] ?? '', prefix: settings().wristbands.prefix ?? '' };
      throw new FoyerError('invalid', message('problem.wristband.wrongPrefix', params));
    }
    const withdraws = wristbandsOf(attendee).filter((other) => other !== code);
    pending.submit({
      type: 'attendee.giveWristband',
      subjectId: attendee.id,
      payload: { code, withdraws },
    });
    return code;
  }

  return {
    pay(id, payload) {
      const attendee = listed(id);
      if (attendee.status === 'cancelled')
        throw new FoyerError('conflict', message('problem.payment.cancelled'));
      const [earlier] = standingPaymentsOf(attendee);
      if (earlier)
        throw new FoyerError(
          'conflict',
          message('problem.payment.already', { desk: earlier.stationName }),
        );
      pending.submit({ type: 'attendee.pay', subjectId: attendee.id, payload });
      scanner.forget(attendee.id);
    },

    takeBackPayment(id, cancels) {
      const subjectId = directory.survivorOf(id)?.id ?? id;
      pending.submit({ type: 'attendee.takeBackPayment', subjectId, payload: { cancels } });
      scanner.forget(subjectId);
    },

    takings: () =>
      underLatestNames(takingsOf(directory.payers(), settings().event.timeZone), store.identity()),

    giveWristband,

    offerWristband(id, readings) {
      const { inUse, prefix } = settings().wristbands;
      const attendee = directory.survivorOf(id);
      if (!inUse || !prefix || !attendee || attendee.deleted || wristbandsOf(attendee).length > 0)
        return null;
      const isFresh = withPrefix(readings) && scanner.matchesOf(readings).length === 0;
      return isFresh ? giveWristband(id, readings) : null;
    },

    takeBackWristband(id, code) {
      pending.submit({
        type: 'attendee.takeBackWristband',
        subjectId: listed(id).id,
        payload: { code },
      });
    },

    replaceBadge(id) {
      const attendee = listed(id);
      const wristbands = wristbandsOf(attendee);
      // A badge that was printed while its holder had no code carries their id.
      const withdraws = [...codesOf(attendee), attendee.id, ...attendee.mergedFrom].filter(
        (code) => !wristbands.includes(code),
      );
      const payload = { code: newTicketCode(), withdraws };
      pending.submit({ type: 'attendee.replaceBadge', subjectId: attendee.id, payload });
      badges.print(listed(id));
    },
  };
}
