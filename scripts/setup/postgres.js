import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { ensureSystemPackages } from './systemPackages.js';

/**
 * The folder of PostgreSQL's server programs: the first on the PATH, or else Debian's newest, which
 * it keeps off the PATH.
 *
 * @param {string} searchPath
 * @param {string} [debianFolder]
 * @returns {string | undefined}
 */
export function findPostgres(searchPath, debianFolder = '/usr/lib/postgresql') {
  const versions = existsSync(debianFolder) ? readdirSync(debianFolder) : [];
  const newestFirst = versions.sort((a, b) => Number(b) - Number(a));
  const server = process.platform === 'win32' ? 'postgres.exe' : 'postgres';
  return [
    ...searchPath.split(path.delimiter),
    ...newestFirst.map((version) => path.join(debianFolder, version, 'bin')),
  ].find((folder) => existsSync(path.join(folder, server)));
}

/** @returns {string} the folder of PostgreSQL's server programs, which tests and benchmarks run */
export function ensurePostgres() {
  const find = () => findPostgres(process.env.PATH ?? '');
  if (!find()) ensureSystemPackages(['postgresql']);
  const folder = find();
  if (!folder) {
    throw new Error(
      'The tests need a PostgreSQL server. Install it, and put the folder with its pg_ctl on the PATH.',
    );
  }
  return folder;
}
