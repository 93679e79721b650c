import { execFile } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { parsePrinterAddress } from '#shared/badges/labelSetup';
import type { Paper } from '#shared/badges/placement';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';
import { parsePpd, type Driver } from './ppd';

/**
 * A CUPS printer on Linux or macOS, which is sent a PDF of exactly its paper size. Chromium's own
 * printing is not used, because it puts the paper's short side first and overrides the resolution.
 */
export interface CupsQueue extends Driver {
  print(pdf: Buffer, paper: Paper, dpi: number | null): Promise<void>;
}

const timeoutMs = 10 * second;

/**
 * Makes CUPS's programs answer in English. They let LC_MESSAGES win over LC_ALL, and on macOS they read
 * only LANG, and that only if SOFTWARE is set.
 */
const inEnglish = { LC_ALL: 'C', LC_MESSAGES: 'C', LANG: 'C', SOFTWARE: 'Foyer' };

function run(program: string, args: string[], input?: Buffer): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { timeout: timeoutMs, env: { ...process.env, ...inEnglish } };
    const { stdin } = execFile(program, args, options, (error, stdout, stderr) =>
      error ? reject(new Error(stderr.trim() || error.message)) : resolve(stdout.trim()),
    );
    // Ignores EPIPE from a program that exits early, since its exit status gives the reason.
    stdin?.on('error', () => undefined).end(input);
  });
}

async function fetchPpd(name: string): Promise<string | undefined> {
  const server = await run('lpstat', ['-H']);
  const request = http.get({
    ...(server.startsWith('/') ? { socketPath: server } : parsePrinterAddress(server)),
    path: `/printers/${encodeURIComponent(name)}.ppd`,
    signal: AbortSignal.timeout(timeoutMs),
  });
  const [response] = (await once(request, 'response')) as [http.IncomingMessage];
  const ppd = await text(response);
  return response.statusCode === 200 ? ppd : undefined;
}

const pointsOf = (millimetres: number): string => ((millimetres * 72) / 25.4).toFixed(2);

/** A null `printer` is the default one. Undefined if CUPS, the queue or its driver is missing. */
export async function findCupsQueue(printer: string | null): Promise<CupsQueue | undefined> {
  if (process.platform === 'win32') return undefined;
  const name = printer ?? /: (\S+)$/.exec(await run('lpstat', ['-d']).catch(() => ''))?.[1];
  const ppd = name && (await fetchPpd(name).catch(() => undefined));
  if (!ppd) return undefined;
  const { resolutions, ...driver } = parsePpd(ppd);

  return {
    ...driver,
    async print(pdf, paper, dpi) {
      // A paused queue would accept the job without an error, and print nothing.
      if (/^printer \S+ disabled/.test(await run('lpstat', ['-p', name]).catch(() => '')))
        throw new FoyerError('upstream', message('problem.print.queuePaused', { printer: name }));
      const resolution = resolutions.find((each) =>
        [`${dpi}dpi`, `${dpi}x${dpi}dpi`].includes(each),
      );
      if (dpi && !resolution && dpi !== driver.dpi)
        throw new FoyerError('upstream', message('problem.print.noSuchResolution', { dpi }));
      const options = [
        `PageSize=${paper.name ?? `Custom.${pointsOf(paper.width)}x${pointsOf(paper.height)}`}`,
        ...(resolution ? [`Resolution=${resolution}`] : []),
        ...['print-scaling=none', 'orientation-requested=3', 'nopdfAutoRotate'],
      ];
      // The job's title stays in the system's print history, so it must not contain a name.
      const args = ['-d', name, '-t', 'Foyer', ...options.flatMap((option) => ['-o', option])];
      await run('lp', args, pdf).catch(({ message: reason }: Error) => {
        throw new FoyerError('upstream', message('problem.print.refused', { reason }));
      });
    },
  };
}
