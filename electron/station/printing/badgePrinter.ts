import type { Attendee } from '#shared/attendees/attendee';
import {
  badgeFor,
  type BadgeContent,
  type PrintDocument,
  type Sheet,
} from '#shared/badges/printDocument';
import { activeFacts } from '#shared/checkIn/checkInFact';
import type { CheckInResult } from '#shared/screens/checkInResult';
import type { Preferences } from '#shared/screens/preferences';
import type { Settings } from '#shared/settings/settings';
import type { PrintQueue } from './printQueue';

/** Badges in the event's design, on this station's printer. */
export interface BadgePrinter {
  documentFor(badges: BadgeContent[], sheet?: Sheet | null): PrintDocument;
  print(attendee: Attendee): void;
  /** Whether this check-in gets a badge without anyone asking for one. */
  printsFor(result: CheckInResult): boolean;
}

/** A badge is printed once, at someone's first door, and not again at each workshop. */
function isFirstArrival({ attendee, factId }: CheckInResult): boolean {
  const [first, second] = activeFacts(attendee?.checkIns ?? []);
  return first?.id === factId && first.kind === 'in' && !second;
}

export function createBadgePrinter(
  printQueue: Pick<PrintQueue, 'add'>,
  settings: () => Settings,
  preferences: () => Preferences,
): BadgePrinter {
  function documentFor(badges: BadgeContent[], sheet: Sheet | null = null): PrintDocument {
    const { badge: design, event } = settings();
    return { kind: 'badges', design, event, sheet, badges };
  }

  return {
    documentFor,
    print(attendee) {
      const badge = badgeFor(attendee);
      printQueue.add(badge.name, documentFor([badge]));
    },
    printsFor: (result) => preferences().printOnCheckIn && isFirstArrival(result),
  };
}
