import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../setup/project.js';

/** The only dependencies that are not in the app's bundles. */
const unbundled = ['@photostructure/sqlite', 'fflate'];

/**
 * @param {string} folder
 * @returns {Record<string, string> & { dependencies?: Record<string, string> }}
 */
export function manifestOf(folder) {
  return JSON.parse(readFileSync(path.join(projectRoot, folder, 'package.json'), 'utf8'));
}

/**
 * Copies the desktop app's files to `stage`. It writes a new manifest, because for the sake of
 * `npm install foyer` the project's own lists Electron and the set-up's packages as dependencies.
 *
 * @param {string} stage
 * @param {boolean} isFallback
 */
export function stageApp(stage, isFallback) {
  const dependencies = unbundled.map((name) => manifestOf(`node_modules/${name}`));
  const modules = dependencies
    .flatMap(({ name, dependencies: own = {} }) => [name, ...Object.keys(own)])
    .map((name) => `node_modules/${name}`);
  for (const part of [
    'out/main',
    'out/door',
    'out/preload',
    'out/renderer',
    'LICENSE',
    ...modules,
  ]) {
    cpSync(path.join(projectRoot, part), path.join(stage, part), { recursive: true });
  }
  const { name, productName, version, description, license, type, main } = manifestOf('.');
  const manifest = {
    ...{ name, description, license, type, main, version, author: 'The Foyer authors' },
    // The window's title shows the product name.
    productName: isFallback ? `${productName} (not for release)` : productName,
    dependencies: Object.fromEntries(dependencies.map((each) => [each.name, each.version])),
  };
  writeFileSync(path.join(stage, 'package.json'), JSON.stringify(manifest, null, 2));
}
