import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** @type {(folder: string) => string} */
function noticeOf(folder) {
  const read = (/** @type {string} */ file) => readFileSync(path.join(folder, file), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|copying)/i.test(file));
  return [`## ${name} - ${version} (${license})`, ...texts.map(read)].join('\n\n');
}

/**
 * Vite's `build.license` leaves out what only a web worker imports. This lists those packages in the
 * same form, in a file for each worker.
 *
 * @type {import('vite').Plugin}
 */
export const workerLicenses = {
  name: 'worker-licenses',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      const folders = chunk.moduleIds.flatMap(
        (id) => /^[^\0]*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
      );
      if (folders.length === 0) continue;
      const source = [...new Set(folders)].map(noticeOf).join('\n\n');
      this.emitFile({ type: 'asset', fileName: `licenses-${chunk.name}.md`, source });
    }
  },
};
