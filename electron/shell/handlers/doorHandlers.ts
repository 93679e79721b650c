import type { Attendee } from '#shared/attendees/attendee';
import type { PublishedAttendee } from '#shared/attendees/publishedAttendee';
import { badgeFor, maxBadgesInPdf, sampleBadge } from '#shared/badges/printDocument';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { doorCalls } from '#shared/protocol/ipc/doorCalls';
import { FoyerError } from '#shared/protocol/problem';
import { sortKeyOf } from '#electron/station/search/words';
import type { PrintWindow } from '../printing/printWindow';
import type { EventSession } from '../session/eventSession';
import type { FileDialogs } from '../window/fileDialogs';

export function doorHandlers(
  current: () => EventSession,
  parts: {
    dialogs: FileDialogs;
    printWindow: PrintWindow;
    printers(): Promise<{ name: string; displayName: string }[]>;
  },
): Handlers<typeof doorCalls> {
  const { dialogs, printWindow } = parts;
  const attendeesWith = (ids: string[]): Attendee[] =>
    ids.flatMap((id) => current().station.store.directory.survivorOf(id) ?? []);

  /** In the order in which they will lie on the table. */
  async function everyoneWithBadge(): Promise<PublishedAttendee[]> {
    const expected = (await current().station.attendees.getAll()).filter(
      ({ name, status }) => name && status !== 'cancelled',
    );
    if (expected.length > maxBadgesInPdf) {
      throw new FoyerError(
        'too-large',
        `One PDF holds at most ${maxBadgesInPdf} badges: select people at the desk, and save those.`,
      );
    }
    return expected.sort((a, b) => sortKeyOf(a.name).localeCompare(sortKeyOf(b.name)));
  }

  return {
    'desk.scan': (readings) => current().station.doorService.scan(readings),
    'selfService.scan': (readings) => current().station.selfService.scan(readings),
    'selfService.type': (text) => current().station.selfService.type(text),
    'selfService.register': (person) => current().station.selfService.register(person),

    'print.badges': (ids) => attendeesWith(ids).forEach(current().station.badges.print),

    async 'print.toPdf'({ ids, sheet }) {
      const attendees = ids ? attendeesWith(ids) : await everyoneWithBadge();
      if (attendees.length === 0)
        throw new FoyerError('invalid', 'There is nobody to make a badge for.');
      const document = current().station.badges.documentFor(attendees.map(badgeFor), sheet);
      return dialogs.save(`${document.event.name} badges.pdf`, () => printWindow.toPdf(document));
    },

    'print.test'(design) {
      const { printQueue, station } = current();
      printQueue.add('Test page', {
        kind: 'badges',
        design,
        event: station.settings().event,
        sheet: null,
        badges: [sampleBadge],
      });
    },

    'print.printers': async () =>
      (await parts.printers()).map(({ name, displayName }) => ({ name, displayName })),
    'print.retry': () => current().printQueue.retryFailed(),
    'print.dismiss': () => current().printQueue.dismissFailed(),

    'print.rideSlip'(id) {
      const { printQueue, station, preferences } = current();
      const ride =
        preferences().mode === 'registrar'
          ? station.store.replica.get('ride', id)
          : station.rides.ownRide();
      if (ride?.id !== id) throw new FoyerError('not-found', 'There is no such ride.');
      const { badge: design, event } = station.settings();
      printQueue.add(ride.passengerName, { kind: 'ride', design, event, ride });
    },
  };
}
