import type { WebContents } from 'electron';
import { parsePrinterAddress } from '#shared/badges/labelSetup';
import { anyPaper, placeOnPaper, type Placement } from '#shared/badges/placement';
import { pageSizeOf, type PrintDocument } from '#shared/badges/printDocument';
import { message, type Message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Preferences } from '#shared/screens/preferences';
import { findCupsQueue } from '#electron/station/printing/cups';
import type { Printer } from '#electron/station/printing/printQueue';
import { readWindowsPrinter } from '#electron/station/printing/windowsPrinter';
import { dotsIn, zplLabelOf } from '#electron/station/printing/zplLabel';
import { createZplLink } from '#electron/station/printing/zplLink';
import type { PrintWindow } from './printWindow';

const failed = (reason: Message): FoyerError => new FoyerError('upstream', reason);

/** Removes colour, which a thermal printer would dither into grey dots. */
const withoutColour = (document: PrintDocument): PrintDocument => ({
  ...document,
  design: { ...document.design, colour: '#000000', typeColour: false },
});

async function requireInstalled(contents: WebContents, printer: string | null): Promise<void> {
  const names = (await contents.getPrintersAsync()).map(({ name }) => name);
  if (names.length === 0) throw failed(message('problem.print.noPrinter'));
  if (printer && !names.includes(printer))
    throw failed(message('problem.print.notConnected', { printer }));
}

function printByChromium(
  contents: WebContents,
  printer: string | null,
  { paper }: Placement,
  dpi: number | undefined,
): Promise<void> {
  const options = {
    silent: true,
    printBackground: true,
    deviceName: printer ?? undefined,
    margins: { marginType: 'none' as const },
    // The layout is already rotated to match the driver's paper size.
    landscape: false,
    pageSize: { width: Math.round(paper.width * 1000), height: Math.round(paper.height * 1000) },
    ...(dpi && { dpi: { horizontal: dpi, vertical: dpi } }),
  };
  return new Promise((resolve, reject) =>
    contents.print(options, (succeeded, reason) =>
      succeeded ? resolve() : reject(failed(message('problem.print.refused', { reason }))),
    ),
  );
}

/** A printer that reads the station's preferences again for each job. */
export function createPrinter(window: PrintWindow, preferences: () => Preferences): Printer {
  const zpl = createZplLink();
  const zplAddress = (): ReturnType<typeof parsePrinterAddress> =>
    parsePrinterAddress(preferences().zplAddress ?? '');

  const printBySystem: Printer['print'] = (document, onSending) =>
    window.use(async (page) => {
      const { printer, label } = preferences();
      const queue = await findCupsQueue(printer);
      if (!queue) await requireInstalled(page.contents, printer);
      const driver = queue ?? (await readWindowsPrinter(printer));
      const size =
        document.kind === 'certificates'
          ? ({ size: 'custom', custom: pageSizeOf(document) } as const)
          : document.design;
      const placement = placeOnPaper(size, driver?.paper ?? anyPaper, label);
      const printed = driver?.hasColour === false ? withoutColour(document) : document;
      await page.layOut(printed, placement);
      const pdf = queue && (await page.pdf());
      onSending();
      if (queue && pdf) await queue.print(pdf, placement.paper, label.dpi);
      else await printByChromium(page.contents, printer, placement, label.dpi ?? driver?.dpi);
    });

  return {
    async trouble() {
      const address = zplAddress();
      return address ? (await zpl.status(address)).trouble : null;
    },

    async print(document, onSending) {
      const address = zplAddress();
      if (!address) return printBySystem(document, onSending);
      const { label } = preferences();
      const dpi = label.dpi ?? zpl.knownDpi(address);
      const placement = placeOnPaper(document.design, zpl.paper, label);
      const width = dotsIn(placement.paper.width, dpi);
      const height = dotsIn(placement.paper.height, dpi);
      const dots = await window.use(async (page) => {
        await page.layOut(withoutColour(document), placement);
        return page.dots(width, height);
      });
      await zpl.send(address, zplLabelOf(dots, width, height), onSending);
    },
  };
}
