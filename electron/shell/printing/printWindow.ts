import { BrowserWindow } from 'electron';
import { pageSizeOf, type PrintDocument } from '#shared/badges/printDocument';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { message, type Message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { minute } from '#shared/time/clock';
import { appOrigin } from '../window/appProtocol';
import { safePreferences } from '../window/hardening';

export interface PrintWindow {
  /** With no dialog. Resolves when the system has taken the job. */
  print(document: PrintDocument, printer: string | null): Promise<void>;
  toPdf(document: PrintDocument): Promise<Buffer>;
}

const timeoutsMs = { print: minute, pdf: 10 * minute };
/** The window costs a process, so it goes when nobody has printed for a while. */
const idleTimeoutMs = 2 * minute;

const failed = (reason: Message): FoyerError => new FoyerError('upstream', reason);

async function send(
  { webContents }: BrowserWindow,
  document: PrintDocument,
  printer: string | null,
): Promise<void> {
  const names = (await webContents.getPrintersAsync()).map(({ name }) => name);
  if (names.length === 0) throw failed(message('problem.print.noPrinter'));
  if (printer && !names.includes(printer))
    throw failed(message('problem.print.notConnected', { printer }));
  const { width, height } = pageSizeOf(document);
  const options = {
    silent: true,
    printBackground: true,
    deviceName: printer ?? undefined,
    margins: { marginType: 'none' as const },
    // Drivers name paper by its short side first, and turn the page themselves.
    landscape: width > height,
    pageSize: {
      width: Math.round(Math.min(width, height) * 1000),
      height: Math.round(Math.max(width, height) * 1000),
    },
  };
  await new Promise<void>((resolve, reject) =>
    webContents.print(options, (succeeded, reason) =>
      succeeded ? resolve() : reject(failed(message('problem.print.refused', { reason }))),
    ),
  );
}

/** Lays documents out in a hidden page of its own, so that the desk's page is never held up. */
export function createPrintWindow(): PrintWindow {
  let window: BrowserWindow | undefined;
  const jobs = createTaskQueue();
  let idle: NodeJS.Timeout | undefined;

  function close(): void {
    clearTimeout(idle);
    window?.destroy();
    window = undefined;
  }

  async function layOut(document: PrintDocument): Promise<BrowserWindow> {
    if (window?.webContents.isCrashed()) close();
    const page =
      window ??
      new BrowserWindow({
        show: false,
        webPreferences: { ...safePreferences, backgroundThrottling: false },
      });
    if (page !== window) await (window = page).loadURL(`${appOrigin}/print.html`);
    // JSON is a JavaScript value and nothing more, whatever the names in it hold.
    await page.webContents.executeJavaScript(`layOutForPrint(${JSON.stringify(document)})`);
    return page;
  }

  function enqueue<T>(
    document: PrintDocument,
    limit: number,
    use: (page: BrowserWindow) => Promise<T>,
  ): Promise<T> {
    return jobs.run(async () => {
      clearTimeout(idle);
      let timer: NodeJS.Timeout | undefined;
      const tooSlow = new Promise<never>(
        (_, reject) =>
          (timer = setTimeout(reject, limit, failed(message('problem.print.timeout')))),
      );
      try {
        return await Promise.race([layOut(document).then(use), tooSlow]);
      } catch (error) {
        close();
        throw error;
      } finally {
        clearTimeout(timer);
        idle = setTimeout(close, idleTimeoutMs).unref();
      }
    });
  }

  return {
    print: (document, printer) =>
      enqueue(document, timeoutsMs.print, (page) => send(page, document, printer)),
    toPdf: (document) =>
      enqueue(document, timeoutsMs.pdf, ({ webContents }) =>
        webContents.printToPDF({ preferCSSPageSize: true, printBackground: true }),
      ),
  };
}
