import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { isRoot } from './project.js';

/** Chromium refuses to start its sandbox as root. Every other user keeps it. */
export const sandboxArguments = isRoot ? ['--no-sandbox'] : [];

/**
 * Chromium's sandbox needs user namespaces, which Ubuntu's AppArmor blocks, or else a helper that
 * belongs to root. With neither, it aborts.
 *
 * @param {string} output what Electron wrote to standard error
 * @param {string} executable
 * @returns {string | undefined} what to do, if that is why it ended
 */
export function sandboxAdvice(output, executable) {
  if (!/SUID sandbox helper|No usable sandbox/.test(output)) return undefined;
  const helper = path.join(path.dirname(executable), 'chrome-sandbox');
  const quoted = `'${helper.replaceAll("'", String.raw`'\''`)}'`;
  return [
    'This system does not let Chromium start its sandbox, and Foyer does not run without one. To allow it, run:',
    `  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`,
  ].join('\n');
}

/**
 * For scripts that start Electron through a driver, which would hide why it aborts.
 *
 * @param {string} executable
 */
export function requireSandbox(executable) {
  if (process.platform !== 'linux' || isRoot) return;
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const { stderr } = spawnSync(executable, ['--version'], {
    env,
    encoding: 'utf8',
    timeout: 30_000,
  });
  const advice = sandboxAdvice(stderr ?? '', executable);
  if (advice) throw new Error(advice);
}
