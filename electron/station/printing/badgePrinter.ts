import type { Attendee } from '#shared/attendees/attendee';
import { badgeFor } from '#shared/badges/badgeContent';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { erasedPassenger, type Ride } from '#shared/rides/ride';
import type { CheckInResult } from '#shared/screens/checkInResult';
import type { Preferences } from '#shared/screens/preferences';
import type { Settings } from '#shared/settings/settings';
import type { Observer } from '../observers/recentRegistrationsService';
import type { ShownChange } from '../storage/replica';
import type { PrintQueue } from './printQueue';

/** Prints badges in the event's design. Drops the queued jobs of anyone who is erased. */
export interface BadgePrinter extends Observer {
  print(attendee: Attendee): void;
  /** Whether this check-in prints a badge automatically. */
  printsFor(result: CheckInResult): boolean;
}

/** A badge is printed once, at someone's first door, and not again at each workshop. A hand-out is no door. */
function isFirstArrival({ attendee, factId }: CheckInResult, { lists }: Settings): boolean {
  const [first, second] = activeFacts(attendee?.checkIns ?? []).filter(
    ({ listId }) => !lists.find(({ id }) => id === listId)?.handOut,
  );
  return first?.id === factId && first.kind === 'in' && !second;
}

export function createBadgePrinter(
  printQueue: Pick<PrintQueue, 'add' | 'dropFor'>,
  settings: () => Settings,
  preferences: () => Preferences,
  notePrint: (attendeeId: string) => void,
): BadgePrinter {
  return {
    print(attendee) {
      const badge = badgeFor(attendee, settings());
      const { badge: design, event } = settings();
      printQueue.add(
        badge.name,
        { kind: 'badges', design, event, sheet: null, badges: [badge] },
        attendee.id,
      );
      notePrint(attendee.id);
    },
    update(changes) {
      const isErased = ({ kind, body }: ShownChange): boolean =>
        kind === 'ride'
          ? (body as Ride | undefined)?.passengerName === erasedPassenger
          : kind === 'attendee' && Boolean((body as Attendee | undefined)?.erased);
      for (const { id } of changes.filter(isErased)) printQueue.dropFor(id);
    },
    printsFor: (result) => preferences().printOnCheckIn && isFirstArrival(result, settings()),
  };
}
