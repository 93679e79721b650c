import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ensureBundles } from './setup/bundles.js';
import { say, script } from './setup/commands.js';
import { ensureDependencies } from './setup/dependencies.js';
import { projectRoot } from './setup/project.js';

// Fails if a package that reaches users has a known vulnerability. `npm audit --omit=dev` would miss most
// of them, because a library that is bundled is a dev dependency.

/** @typedef {{ title: string, url: string, severity: string }} Advisory */
/** @typedef {{ name: string, nodes: string[], via: (Advisory | string)[] }} Finding */

/** @type {(...parts: string[]) => string} */
const read = (...parts) => readFileSync(path.join(projectRoot, ...parts), 'utf8');

/** @returns {string[]} each package as `name version`, from the lists of licences that the build writes */
function bundledPackages() {
  return ['main', 'renderer', 'door']
    .flatMap((bundle) =>
      readdirSync(path.join(projectRoot, 'out', bundle))
        .filter((file) => /^licenses.*\.md$/.test(file))
        .flatMap((file) => [...read('out', bundle, file).matchAll(/^## (\S+) - (\d\S*)/gm)]),
    )
    .map(([, name, version]) => `${name} ${version}`);
}

/** @returns {Set<string>} the folders in `node_modules` that are bundled, or installed with Foyer */
function shippedFolders() {
  const bundled = new Set(bundledPackages());
  /** @type {Record<string, { name?: string, version: string, dev?: boolean }>} */
  const locked = JSON.parse(read('package-lock.json')).packages;
  return new Set(
    Object.entries(locked).flatMap(([folder, { name, version, dev }]) => {
      const isBundled = bundled.has(`${name ?? folder.split('node_modules/').at(-1)} ${version}`);
      return folder && (isBundled || !dev) ? folder : [];
    }),
  );
}

/** @returns {Finding[]} */
function askNpm() {
  const { stdout, stderr } = spawnSync('npm', ['audit', '--json', '--include=dev'], {
    cwd: projectRoot,
    encoding: 'utf8',
    // On Windows npm is a batch file, which only a shell can start.
    shell: process.platform === 'win32',
  });
  // npm exits with 1 both when it has found something and when it could not ask.
  const { vulnerabilities } = JSON.parse(stdout || '{}');
  if (!vulnerabilities) throw new Error(`${stderr}npm could not audit the packages.`);
  return Object.values(vulnerabilities);
}

await script(() => {
  ensureDependencies();
  ensureBundles();
  const shipped = shippedFolders();
  const lines = askNpm()
    .filter(({ nodes }) => nodes.some((folder) => shipped.has(folder)))
    // A name in `via` points to a dependency's finding, which is judged by itself.
    .flatMap(({ name, via }) =>
      via.flatMap((each) =>
        typeof each === 'string' ? [] : `${name} (${each.severity}): ${each.title} ${each.url}`,
      ),
    );
  if (lines.length > 0)
    throw new Error(['Foyer ships known vulnerabilities:', ...lines].join('\n'));
  say(`None of the ${shipped.size} packages that Foyer ships has a known vulnerability.`);
});
