import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { run, say, tool } from './commands.js';
import { projectRoot } from './project.js';

// The stamp is inside a bundle's folder, so that any other build, such as `npm run dev`, clears it.
const stampFile = path.join(projectRoot, 'out/main/.sources');

/** @returns {string} */
function sourcesDigest() {
  const sources = ['electron', 'renderer', 'shared'].flatMap((folder) =>
    readdirSync(path.join(projectRoot, folder), { recursive: true, encoding: 'utf8' }).map((name) =>
      path.join(folder, name),
    ),
  );
  const hash = createHash('sha256');
  for (const name of ['electron.config.ts', 'package-lock.json', ...sources.sort()]) {
    const stats = statSync(path.join(projectRoot, name), { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${name} ${stats.size} ${stats.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

/**
 * @param {'build' | 'dev'} verb
 * @returns {string[]}
 */
export function electronVite(verb) {
  return [...tool('electron-vite'), verb, '--config', 'electron.config.ts'];
}

/** Builds `out/`, unless it was built from these very sources. */
export function ensureBundles() {
  const digest = sourcesDigest();
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === digest) return;

  say('Building Foyer…');
  const env = { ...process.env, NODE_ENV: 'production' };
  if (!run([...electronVite('build'), '--logLevel', 'warn'], { env })) {
    throw new Error('Foyer could not be built: see the lines above.');
  }
  writeFileSync(stampFile, digest);
}
