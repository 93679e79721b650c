import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { projectRoot } from '../../scripts/setup/project.js';

export const fixture = (name: string) => path.join(projectRoot, 'test/fixtures', name);

export const bin = path.join(projectRoot, 'scripts/foyer.js');

const worker = process.env.TEST_PARALLEL_INDEX;

/**
 * Where desks listen for each other. They want the default ports, and the same ones again after a restart, so
 * each of Playwright's workers has a loopback address of its own. Only Linux has several.
 */
export const shareHost =
  process.platform === 'linux' && worker ? `127.0.0.${Number(worker) + 2}` : '127.0.0.1';

/** An environment in which nothing reaches the user's own events, or leaves loopback. */
export function environmentFor(home: string) {
  const { FOYER_DATABASE_URL, ELECTRON_RUN_AS_NODE, ...env } = process.env;
  return { ...env, FOYER_HOME: home, FOYER_SHARE_HOST: shareHost } as Record<string, string>;
}

/** The real `foyer` command, as a user runs it. */
export function commandLine(home: string) {
  const env = environmentFor(home);

  const attempt = (...args: string[]) =>
    new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
      execFile(
        process.execPath,
        [bin, ...args],
        { env, maxBuffer: 2 ** 30 },
        (error, stdout, stderr) =>
          resolve({ code: error ? Number(error.code ?? 1) : 0, stdout, stderr }),
      );
    });

  async function run(...args: string[]) {
    const { code, stdout, stderr } = await attempt(...args);
    if (code !== 0) throw new Error(`foyer ${args.join(' ')} failed: ${stderr}`);
    return stdout.trim();
  }

  async function hub(dataDir: string, ...args: string[]) {
    const child = spawn(
      process.execPath,
      [bin, 'hub', '--data-dir', dataDir, '--port', '0', ...args],
      { env },
    );
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    const exited = once(child, 'exit').then(([code]) => code);
    const [url] = await Promise.race([
      once(createInterface(child.stdout), 'line'),
      exited.then(() => Promise.reject(new Error(`The hub ended: ${stderr}`))),
    ]);
    const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), exited);
    return {
      url: url as string,
      port: new URL(url).port,
      stop,
      pid: child.pid!,
      stderr: () => stderr,
    };
  }

  const exported = async (dataDir: string): Promise<Record<string, never>[]> =>
    JSON.parse(await run('export', '--format', 'json', '--data-dir', dataDir));

  return { attempt, run, hub, exported };
}
