import { BrowserWindow, type WebContents } from 'electron';
import type { Placement } from '#shared/badges/placement';
import type { PrintDocument } from '#shared/badges/printDocument';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { StationLanguage } from '#shared/screens/appState';
import { minute } from '#shared/time/clock';
import { appOrigin } from '../window/appProtocol';
import { safePreferences } from '../window/hardening';

/** A hidden window for printing, so that printing never blocks the desk's page. */
export interface PrintWindow {
  /** Runs `work` with the hidden page, one job at a time. */
  use<T>(work: (page: PrintPage) => Promise<T>): Promise<T>;
  toPdf(document: PrintDocument): Promise<Buffer>;
}

interface PrintPage {
  contents: WebContents;
  layOut(document: PrintDocument, placement?: Placement): Promise<void>;
  pdf(): Promise<Buffer>;
  /** The page as a 1-bit bitmap: rows are padded to whole bytes, and 1 is black. */
  dots(width: number, height: number): Promise<Uint8Array>;
}

const timeoutsMs = { print: minute, pdf: 10 * minute };
/** The hidden window needs its own process, so it is closed after this long without a job. */
const idleTimeoutMs = 2 * minute;

type LanguageOf = (document: PrintDocument) => StationLanguage;

function pageIn(contents: WebContents, languageOf: LanguageOf): PrintPage {
  // Arguments are passed as JSON literals, so an attendee's name cannot inject code.
  const run = <T>(name: string, ...values: unknown[]): Promise<T> =>
    contents.executeJavaScript(`${name}(${values.map((value) => JSON.stringify(value)).join()})`);
  const pdf = (): Promise<Buffer> =>
    contents.printToPDF({ preferCSSPageSize: true, printBackground: true });
  return {
    contents,
    pdf,
    layOut: (document, placement) =>
      run('layOutForPrint', document, languageOf(document), placement),
    dots: async (width, height) =>
      run('rasteriseForPrint', (await pdf()).toString('base64'), width, height),
  };
}

export function createPrintWindow(languageOf: LanguageOf): PrintWindow {
  let window: BrowserWindow | undefined;
  const jobs = createTaskQueue();
  let idle: NodeJS.Timeout | undefined;

  function close(): void {
    clearTimeout(idle);
    window?.destroy();
    window = undefined;
  }

  async function open(): Promise<PrintPage> {
    if (window?.webContents.isCrashed()) close();
    const page =
      window ??
      new BrowserWindow({
        show: false,
        webPreferences: { ...safePreferences, backgroundThrottling: false },
      });
    if (page !== window) await (window = page).loadURL(`${appOrigin}/print.html`);
    return pageIn(page.webContents, languageOf);
  }

  function enqueue<T>(limit: number, work: (page: PrintPage) => Promise<T>): Promise<T> {
    return jobs.run(async () => {
      clearTimeout(idle);
      let timer: NodeJS.Timeout | undefined;
      const tooSlow = new Promise<never>((_, reject) => {
        const timeout = new FoyerError('upstream', message('problem.print.timeout'));
        timer = setTimeout(reject, limit, timeout);
      });
      try {
        return await Promise.race([open().then(work), tooSlow]);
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
    use: (work) => enqueue(timeoutsMs.print, work),
    toPdf: (document) =>
      enqueue(timeoutsMs.pdf, async (page) => {
        await page.layOut(document);
        return page.pdf();
      }),
  };
}
