import path from 'node:path';
import type { Attendee } from '#shared/attendees/attendee';
import { badgeFor } from '#shared/badges/badgeContent';
import { sizeOf } from '#shared/badges/badgeDesign';
import { defaultLabelSetup } from '#shared/badges/labelSetup';
import { layOutSheet } from '#shared/badges/sheetLayout';
import {
  makerOf,
  type DocumentMaker,
  type PersonalDocument,
} from '#shared/documents/personalDocument';
import { holdsTicket, needsTicket } from '#shared/documents/ticket';
import { message, type Message } from '#shared/messages/message';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { documentCalls } from '#shared/protocol/ipc/documentCalls';
import type { LiveState } from '#shared/protocol/ipc/liveState';
import { FoyerError } from '#shared/protocol/problem';
import type { OrderedSelection } from '#shared/screens/selection';
import type { Publish } from '#shared/screens/stationLiveState';
import { closingReportOf } from '#electron/station/printing/closingReportOf';
import { createPdfSaver, inParts, type PdfRun } from '#electron/station/printing/pdfSaver';
import { createPrinter } from '../printing/printers';
import type { PrintWindow } from '../printing/printWindow';
import type { EventSession } from '../session/eventSession';
import type { FileDialogs } from '../window/fileDialogs';

/** Laid out at once. More take more memory, and fewer repeat the fonts and pictures more often. */
const peoplePerPart = 200;

export function documentHandlers(
  current: () => EventSession,
  parts: {
    dialogs: FileDialogs;
    /** Not the one that prints the desk's badges, which must not wait for a long run. */
    printWindow: PrintWindow;
    publish: Publish<LiveState>;
    /** For dates and numbers in the event's language. */
    eventLocale(): string;
  },
): Handlers<typeof documentCalls> {
  const { dialogs, printWindow } = parts;
  const saver = createPdfSaver(printWindow.toPdf, (progress) =>
    parts.publish('pdfProgress', progress),
  );

  function makerFor(what: PersonalDocument): DocumentMaker {
    const { settings, now } = current().station;
    return makerOf(what, settings(), { now: now(), locale: parts.eventLocale() });
  }

  const fileName = (what: 'badges' | 'ticket' | 'certificate' | 'report'): Message =>
    message(`dialog.fileName.${what}`, {
      event: current().station.settings().event.name,
      extension: 'pdf',
    });

  async function idsFor(
    selection: OrderedSelection,
    isFor: (attendee: Attendee) => boolean,
  ): Promise<string[]> {
    const ids = await current().station.selected.inOrder(selection, isFor);
    if (ids.length === 0) throw new FoyerError('invalid', message('problem.print.nobody'));
    return ids;
  }

  async function runOf(
    { what, ...selection }: OrderedSelection & { what: PersonalDocument },
    perPart: number,
  ): Promise<PdfRun> {
    const { isFor, documentFor } = makerFor(what);
    const find = current().station.store.directory.get;
    return { parts: inParts(await idsFor(selection, isFor), perPart), find, documentFor };
  }

  async function saveTogether(run: PdfRun, name: Message): Promise<string | null> {
    const file = await dialogs.chooseTarget(name);
    return file && (await saver.together(run, file, current().folder.path))
      ? path.basename(file)
      : null;
  }

  return {
    async 'print.toPdf'({ sheet, ...selection }) {
      const { station } = current();
      const settings = station.settings();
      const { badge: design, event } = settings;
      const layout = sheet && layOutSheet(sizeOf(design), sheet);
      const ids = await idsFor(
        selection,
        (each) => Array.isArray(selection.people) || holdsTicket(each),
      );
      // Each part fills whole sheets.
      const perSheet = layout ? layout.columns * layout.rows : 1;
      const run: PdfRun = {
        parts: inParts(ids, perSheet * Math.ceil(peoplePerPart / perSheet), layout?.skip),
        find: station.store.directory.get,
        documentFor: (people, isFirst) => ({
          kind: 'badges',
          design,
          event,
          sheet: layout && { ...layout, skip: isFirst ? layout.skip : 0 },
          badges: people.map((each) => badgeFor(each, settings)),
        }),
      };
      return saveTogether(run, fileName('badges'));
    },

    'print.report': ({ sheet }) =>
      dialogs.save(fileName('report'), async () => {
        const { station } = current();
        const { badge: design, event } = station.settings();
        const report = await closingReportOf(station);
        return printWindow.toPdf({ kind: 'closing-report', report, sheet, design, event });
      }),

    async 'print.certificate'({ id, printer }) {
      const { station, preferences } = current();
      const { isFor, documentFor } = makerFor({ kind: 'certificate' });
      const attendee = station.store.directory.survivorOf(id);
      if (!attendee || attendee.deleted || !isFor(attendee))
        throw new FoyerError('conflict', message('certificates.notEarned'));
      const office = { ...preferences(), printer, zplAddress: null, label: defaultLabelSetup };
      await createPrinter(printWindow, () => office).print(
        documentFor([attendee]),
        () => undefined,
      );
    },

    'tickets.give': ({ people }) => current().station.bulk.giveTickets(people),

    async 'documents.count'({ what, people }) {
      const { isFor } = makerFor(what);
      const counts = { due: 0, withoutCode: 0 };
      await current().station.selected.forEach(people, (attendee) => {
        if (isFor(attendee)) counts.due++;
        if (needsTicket(attendee)) counts.withoutCode++;
      });
      return counts;
    },

    'documents.saveTogether': async (request) =>
      saveTogether(await runOf(request, peoplePerPart), fileName(request.what.kind)),

    async 'documents.saveApart'(request) {
      const run = await runOf(request, 1);
      const folder = await dialogs.chooseFolder(message('documents.saveApart'));
      if (!folder) return null;
      return {
        folder: path.basename(folder),
        count: await saver.apart(run, folder, request.what.kind),
      };
    },

    'documents.stop': () => saver.stop(),
  };
}
