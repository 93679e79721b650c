import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { run, say } from './commands.js';
import {
  fallbackExecutable,
  fallbackFitsThisMachine,
  fallbackVersion,
  installFallbackRuntime,
} from './fallbackRuntime.js';
import { isRoot } from './project.js';

/** @typedef {{ executable: string, isFallback: boolean }} Runtime */

/** Chromium refuses to start its sandbox as root. Every other user keeps it. */
export const sandboxArguments = isRoot ? ['--no-sandbox'] : [];

/** @returns {string} */
function electronPackage() {
  return path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
}

/** @returns {Runtime | undefined} the best Electron that is on this machine already */
export function installedRuntime() {
  const pathFile = path.join(electronPackage(), 'path.txt');
  if (existsSync(pathFile)) {
    const executable = path.join(electronPackage(), 'dist', readFileSync(pathFile, 'utf8'));
    if (existsSync(executable)) return { executable, isFallback: false };
  }
  return existsSync(fallbackExecutable)
    ? { executable: fallbackExecutable, isFallback: true }
    : undefined;
}

/** @returns {Promise<Runtime>} */
export async function ensureRuntime() {
  if (!installedRuntime()) {
    say('Downloading Electron…');
    const installer = [process.execPath, path.join(electronPackage(), 'install.js')];
    if (!run(installer, { stdio: 'ignore' }) && fallbackFitsThisMachine) {
      await installFallbackRuntime();
    }
  }
  const runtime = installedRuntime();
  if (!runtime) {
    throw new Error('Electron could not be downloaded: run "npx install-electron" to see why.');
  }
  if (runtime.isFallback) {
    say(
      `Using the old fallback runtime, Electron ${fallbackVersion}. Before a live event, get the official one with "npx install-electron".`,
    );
  }
  return runtime;
}
