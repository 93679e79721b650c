import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { anyPaper, type Paper } from '#shared/badges/placement';
import { parseJson } from '#shared/protocol/parseJson';
import { minute, second } from '#shared/time/clock';
import type { Driver } from './ppd';

// The printer's name comes in a variable, so that it is never read as a part of the script.
const script = `Add-Type -AssemblyName System.Drawing
$s = New-Object System.Drawing.Printing.PrinterSettings
if ($env:FOYER_PRINTER) { $s.PrinterName = $env:FOYER_PRINTER }
$page = $s.DefaultPageSettings
@{ papers = @($s.PaperSizes | Select-Object Width, Height); paper = ($page.PaperSize | Select-Object Width, Height)
   dpi = $page.PrinterResolution.X; colour = $s.SupportsColor } | ConvertTo-Json -Compress`;

/** In hundredths of an inch. */
const paperSchema = z
  .object({ Width: z.number(), Height: z.number() })
  .transform(({ Width, Height }): Paper => ({ width: Width * 0.254, height: Height * 0.254 }));

const settingsSchema = z.object({
  papers: z.array(paperSchema),
  paper: paperSchema,
  dpi: z.number(),
  colour: z.boolean(),
});

export function parseWindowsPrinter(json: string): Driver | undefined {
  const settings = settingsSchema.safeParse(parseJson(json)).data;
  return (
    settings && {
      // Windows does not report whether a driver takes custom sizes. Label printers' drivers do, so
      // this assumes it.
      paper: { papers: settings.papers, defaultPaper: settings.paper, custom: anyPaper.custom },
      // A negative resolution stands for a quality setting, such as "draft".
      dpi: settings.dpi > 0 ? settings.dpi : undefined,
      hasColour: settings.colour,
    }
  );
}

/** Cached, because PowerShell takes a second to start. */
const recent = new LRUCache<string, Driver>({
  max: 10,
  ttl: minute,
  async fetchMethod(printer) {
    const { stdout } = await promisify(execFile)(
      'powershell.exe',
      ['-NoProfile', '-NonInteractive', '-Command', script],
      { env: { ...process.env, FOYER_PRINTER: printer }, timeout: 15 * second, windowsHide: true },
    );
    return parseWindowsPrinter(stdout);
  },
});

/** `printer` is null for the default printer. Returns undefined on other systems, or if the query fails. */
export async function readWindowsPrinter(printer: string | null): Promise<Driver | undefined> {
  return process.platform === 'win32'
    ? recent.fetch(printer ?? '').catch(() => undefined)
    : undefined;
}
