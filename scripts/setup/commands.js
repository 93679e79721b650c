import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from './project.js';

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/** @param {string} line */
export function say(line) {
  process.stderr.write(`${line}\n`);
}

/**
 * Runs a command to its end. Unless told otherwise, all that it prints goes to standard error,
 * because standard output is kept for the results of `foyer` commands.
 *
 * @param {string[]} command
 * @param {Options} [options]
 * @returns {boolean} whether it succeeded
 */
export function run([file = '', ...args], options = {}) {
  return (
    spawnSync(file, args, { cwd: projectRoot, stdio: ['ignore', 2, 2], ...options }).status === 0
  );
}

/**
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {boolean} whether it succeeded
 */
export function npm(args, options = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  return run(['npm', ...args], { shell: process.platform === 'win32', ...options });
}

/**
 * The command that starts an installed package's program, with no shell in between.
 *
 * @param {string} packageName
 * @param {string} [program]
 * @returns {string[]}
 */
export function tool(packageName, program = packageName) {
  const folder = path.join(projectRoot, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return [process.execPath, path.join(folder, typeof bin === 'string' ? bin : bin[program])];
}

/**
 * Runs a script's body, and turns a failure into one sentence and an exit code.
 *
 * @param {() => Promise<void> | void} body
 */
export async function script(body) {
  try {
    await body();
  } catch (error) {
    say(error instanceof Error ? error.message : String(error));
    process.exitCode = 1;
  }
}
