import type { Attendee } from '#shared/attendees/attendee';
import { maxBadgesInPdf, sampleBadge } from '#shared/badges/printDocument';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { doorCalls } from '#shared/protocol/ipc/doorCalls';
import { FoyerError } from '#shared/protocol/problem';
import { nobody } from '#electron/station/checkIn/doorkeeper';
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
  async function everyoneWithBadge(): Promise<Attendee[]> {
    const expected = (await current().station.attendees.getAll()).filter(
      ({ name, status }) => name && status !== 'cancelled',
    );
    if (expected.length > maxBadgesInPdf) {
      throw new FoyerError(
        'too-large',
        `One PDF holds at most ${maxBadgesInPdf} badges: select people at the desk, and save those.`,
      );
    }
    return attendeesWith(
      expected
        .sort((a, b) => sortKeyOf(a.name).localeCompare(sortKeyOf(b.name)))
        .map(({ id }) => id),
    );
  }

  return {
    'desk.scan'(readings) {
      const {
        station: { scanner },
        frontDesk,
      } = current();
      const door = frontDesk.door();
      return scanner.once(readings, door, (holder) => ({
        result: (holder && frontDesk.admit([holder.id])[0]) ?? nobody,
        companions: holder ? scanner.companionsOf(holder, door) : [],
      }));
    },

    'selfService.scan': (readings) => current().frontDesk.selfService.scan(readings),
    'selfService.type': (text) => current().frontDesk.selfService.type(text),
    'selfService.register': (person) => current().frontDesk.selfService.register(person),

    'print.badges': (ids) => attendeesWith(ids).forEach(current().frontDesk.printBadge),

    async 'print.toPdf'({ ids, sheet }) {
      const attendees = ids ? attendeesWith(ids) : await everyoneWithBadge();
      if (attendees.length === 0)
        throw new FoyerError('invalid', 'There is nobody to make a badge for.');
      const document = current().frontDesk.badgesOf(attendees, sheet);
      return dialogs.save(`${document.event.name} badges.pdf`, () => printWindow.toPdf(document));
    },

    'print.test'(design) {
      const { frontDesk, station } = current();
      frontDesk.printQueue.add('Test page', {
        kind: 'badges',
        design,
        event: station.settings().event,
        sheet: null,
        badges: [sampleBadge],
      });
    },

    'print.printers': async () =>
      (await parts.printers()).map(({ name, displayName }) => ({ name, displayName })),
    'print.retry': () => current().frontDesk.printQueue.retryFailed(),
    'print.dismiss': () => current().frontDesk.printQueue.dismissFailed(),

    'print.rideSlip'(id) {
      const { frontDesk, station, preferences } = current();
      const ride =
        preferences().mode === 'registrar'
          ? station.store.replica.get('ride', id)
          : station.rides.ownRide();
      if (ride?.id !== id) throw new FoyerError('not-found', 'There is no such ride.');
      const { badge: design, event } = station.settings();
      frontDesk.printQueue.add(ride.passengerName, { kind: 'ride', design, event, ride });
    },
  };
}
