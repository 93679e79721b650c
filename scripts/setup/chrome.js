import { existsSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';

// The tests open the phones' page in Chrome or Chromium. Ubuntu's Chromium is a snap, which will not do: it
// has a /tmp of its own, and so cannot read the tests' profiles and films.

/**
 * The first Chromium or Chrome on a Linux PATH that is not a snap.
 *
 * @param {string} [searchPath]
 * @returns {string | undefined}
 */
export function findChrome(searchPath = process.env.PATH ?? '') {
  return ['chromium', 'google-chrome']
    .flatMap((name) => searchPath.split(path.delimiter).map((folder) => path.join(folder, name)))
    .find((file) => existsSync(file) && path.basename(realpathSync(file)) !== 'snap');
}

/** @returns {string[]} what apt should install to give the tests a browser */
export function chromePackages() {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return findChrome() || /^ID="?ubuntu/m.test(release) ? [] : ['chromium'];
}
