import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromePackages } from './chrome.js';
import { run, say } from './commands.js';
import { isRoot } from './project.js';

const libraries = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1', 'libxtst6'];

// The bundled typeface covers Latin, Greek and Cyrillic. These fonts cover names in other scripts.
const fonts = ['fonts-noto-core', 'fonts-noto-cjk'];

export const virtualDisplayPackages = ['xvfb', 'xauth'];

/** The tests open the phones' page in Chromium, and print through a CUPS with the drivers of Zebra, Dymo and Brother. */
export const testPackages = [
  ...chromePackages(),
  'cups',
  'cups-ppdc',
  'printer-driver-dymo',
  'printer-driver-ptouch',
];

/** @type {(file: string, args: string[]) => string} */
const outputOf = (file, args) => spawnSync(file, args, { encoding: 'utf8' }).stdout ?? '';

/**
 * Debian 13 and Ubuntu 24.04 renamed several libraries with a `t64` suffix.
 *
 * @param {string} name
 * @returns {string}
 */
function localName(name) {
  return outputOf('apt-cache', ['policy', `${name}t64`]).trim() ? `${name}t64` : name;
}

/**
 * @param {string[]} names
 * @returns {string[]}
 */
function missingOf(names) {
  const candidates = names.flatMap((name) => [name, `${name}t64`]);
  const listing = outputOf('dpkg-query', [
    '-Wf',
    '${db:Status-Status} ${Package}\n',
    ...candidates,
  ]);
  const lines = new Set(listing.split('\n'));
  return names.filter(
    (name) => !lines.has(`installed ${name}`) && !lines.has(`installed ${name}t64`),
  );
}

/**
 * On Debian and Ubuntu, installs the packages that Electron needs.
 *
 * @param {string[]} [extra] packages that the caller needs as well
 */
export function ensureSystemPackages(extra = []) {
  if (!existsSync('/etc/debian_version')) return;
  const missing = missingOf([...libraries, ...fonts, ...extra]);
  if (missing.length === 0) return;

  if (!isRoot) {
    const command = `sudo apt-get install ${missing.map(localName).join(' ')}`;
    if (missing.some((name) => !fonts.includes(name))) {
      throw new Error(`Foyer needs some system packages. Run: ${command}`);
    }
    say(`Names in some scripts may show as boxes. To add their fonts, run: ${command}`);
    return;
  }

  say(`Installing system packages with apt-get: ${missing.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // The result is ignored: one unreachable source fails the update, but the packages may come from
  // another.
  run(['apt-get', 'update', '-qq'], { env });
  const install = ['apt-get', 'install', '-qq', '-y', '--no-install-recommends'];
  if (!run([...install, ...missing.map(localName)], { env, stdio: ['ignore', 'ignore', 2] })) {
    throw new Error('The system packages could not be installed: see the lines above.');
  }
}
