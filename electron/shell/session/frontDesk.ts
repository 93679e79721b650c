import type { Attendee } from '#shared/attendees/attendee';
import { badgeFor, type PrintDocument, type Sheet } from '#shared/badges/printDocument';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { doorOf, type Door } from '#shared/checkIn/verdict';
import type { CheckInResult } from '#shared/screens/checkInResult';
import type { Preferences } from '#shared/screens/preferences';
import type { PrintQueue } from '#electron/station/printing/printQueue';
import { createSelfService, type SelfService } from '#electron/station/selfService/selfService';
import type { Station } from '#electron/station/station';

/** Check-in as this computer is set up for it: at its door, and with its printer. */
export interface FrontDesk {
  door(): Door;
  admit(ids: string[], overrule?: boolean): CheckInResult[];
  badgesOf(attendees: Attendee[], sheet?: Sheet | null): PrintDocument;
  printBadge(attendee: Attendee): void;
  printQueue: PrintQueue;
  selfService: SelfService;
}

/** A badge is printed once, at someone's first door, and not again at each workshop. */
function isFirstArrival({ attendee, factId }: CheckInResult): boolean {
  const [first, second] = activeFacts(attendee?.checkIns ?? []);
  return first?.id === factId && first.kind === 'in' && !second;
}

export function createFrontDesk(
  station: Station,
  preferences: () => Preferences,
  printQueue: PrintQueue,
): FrontDesk {
  const door = (): Door => doorOf(station.settings().lists, preferences());

  function badgesOf(attendees: Attendee[], sheet: Sheet | null = null): PrintDocument {
    const { badge: design, event } = station.settings();
    return { kind: 'badges', design, event, sheet, badges: attendees.map(badgeFor) };
  }

  const printBadge = (attendee: Attendee): void =>
    printQueue.add(badgeFor(attendee).name, badgesOf([attendee]));
  const printsBadge = (result: CheckInResult): boolean =>
    preferences().printOnCheckIn && isFirstArrival(result);

  function admit(ids: string[], overrule = false): CheckInResult[] {
    const results = station.doorkeeper.admit(ids, door(), overrule);
    for (const result of results)
      if (result.attendee && printsBadge(result)) printBadge(result.attendee);
    return results;
  }

  const selfService = createSelfService(station, {
    door,
    admit,
    printsBadge,
    clock: () => performance.now(),
  });
  return { door, admit, badgesOf, printBadge, printQueue, selfService };
}
