import type { Attendee } from '#shared/attendees/attendee';
import { sampleBadge } from '#shared/badges/sampleBadge';
import { loadTranslator } from '#shared/messages/loadTranslator';
import { message } from '#shared/messages/message';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { doorCalls } from '#shared/protocol/ipc/doorCalls';
import { FoyerError } from '#shared/protocol/problem';
import { textsWithoutAffixes } from '#shared/scanning/scannerProfile';
import { paperListOf } from '#electron/station/printing/paperList';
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

  return {
    'desk.scan'({ readings, ...mode }) {
      const answer = current().station.doorService.scan(readings, mode);
      if ('reading' in answer && answer.reading) current().noteTrial('scanner');
      return answer;
    },
    'scanner.findCode'(readings) {
      const { scanner } = current().station;
      for (const reading of readings) {
        // The URL around a ticket's code belongs to the ticket, so it must not be learnt as a
        // scanner's prefix.
        const isLink = reading.includes('://') && scanner.holderOf([reading]);
        const code = isLink ? reading : textsWithoutAffixes(reading).find(scanner.holderOfCode);
        if (code) return { reading, code };
      }
      return null;
    },
    'selfService.scan': (readings) => current().station.selfService.scan(readings),
    'selfService.type': (text) => current().station.selfService.type(text),
    'selfService.register': ({ answers, ...person }) =>
      current().station.selfService.register(person, answers),
    'selfService.printBadge': (name) => current().station.selfService.printBadge(name),
    'selfService.admitCompanions': (places) =>
      current().station.selfService.admitCompanions(places),
    'selfService.leave': () => current().station.selfService.leave(),

    'print.badges'(ids) {
      const { pending, badges } = current().station;
      // One commit for all the notes in their histories.
      pending.transaction(() => attendeesWith(ids).forEach(badges.print));
    },

    async 'print.paperList'(options) {
      const { store, now, indexed } = current().station;
      await indexed();
      const document = await paperListOf(store, { ...options, now: now() });
      return dialogs.save(
        message('dialog.fileName.paperList', { event: document.event.name, extension: 'pdf' }),
        () => printWindow.toPdf(document),
      );
    },

    async 'print.roll'(options) {
      const { store, now, connection, indexed } = current().station;
      await indexed();
      const { lastContactAt: knownAt, health } = connection.status();
      const roll = { knownAt, silent: health.silent };
      const document = await paperListOf(store, { ...options, now: now(), roll });
      return dialogs.save(
        message('dialog.fileName.roll', { event: document.event.name, extension: 'pdf' }),
        () => printWindow.toPdf(document),
      );
    },
    'print.volunteerSheet'({ sheet }) {
      const { badge: design, event } = current().station.settings();
      return dialogs.save(
        message('dialog.fileName.volunteerSheet', { event: event.name, extension: 'pdf' }),
        () => printWindow.toPdf({ kind: 'volunteer-sheet', sheet, design, event }),
      );
    },

    async 'print.test'(design) {
      const { printQueue, station } = current();
      const translator = await loadTranslator(station.settings().languages.event);
      printQueue.add(message('dialog.printJob.testPage'), {
        kind: 'badges',
        design,
        event: station.settings().event,
        sheet: null,
        badges: [sampleBadge({ ...station.settings(), badge: design }, translator)],
      });
    },

    'print.testLabel'() {
      const { printQueue, station } = current();
      const { badge: design, event } = station.settings();
      printQueue.add(message('dialog.printJob.testLabel'), { kind: 'test-label', design, event });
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
          : station.kioskRides.find(id);
      if (!ride) throw new FoyerError('not-found', message('problem.ride.notFound'));
      const { badge: design, event } = station.settings();
      printQueue.add(ride.passengerName, { kind: 'ride', design, event, ride }, id);
    },
  };
}
