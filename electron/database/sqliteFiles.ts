import { existsSync, renameSync, rmSync } from 'node:fs';
import { instantOf } from '#shared/time/clock';

/** A database is up to three files. */
const suffixes = ['', '-wal', '-shm'];

/** A time that is legal in any file system, and sorts. */
export function fileStamp(milliseconds: number): string {
  return instantOf(milliseconds).replace(/[:.]/g, '-');
}

export function removeSqliteFile(file: string): void {
  for (const suffix of suffixes) rmSync(file + suffix, { force: true });
}

/** For a database that was closed in good order, and so is one file. */
export function moveSqliteFile(from: string, to: string): void {
  // Another database's journal would be played into this one.
  removeSqliteFile(to);
  renameSync(from, to);
  removeSqliteFile(from);
}

/** Keeps a damaged database under another name, in case something can be got out of it. */
export function setAside(file: string): void {
  const name = `${file}.damaged-${fileStamp(Date.now())}`;
  for (const suffix of suffixes)
    if (existsSync(file + suffix)) renameSync(file + suffix, name + suffix);
}
