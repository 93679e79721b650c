import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { npm, say } from './commands.js';
import { projectRoot } from './project.js';

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const file = path.join(projectRoot, lockFile);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

/** Installs the locked packages, unless npm's own record says that they are all there. */
export function ensureDependencies() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const complete = Object.entries(packagesIn('package-lock.json')).every(
    ([name, { version, optional }]) => !name || optional || installed[name]?.version === version,
  );
  if (complete) return;

  say('Installing npm packages…');
  if (!npm(['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'])) {
    throw new Error('The npm packages could not be installed: see the lines above.');
  }
}
