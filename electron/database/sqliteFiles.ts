import { existsSync, renameSync, rmSync } from 'node:fs';
import { instantOf } from '#shared/time/clock';

/** A database is up to four files. */
const suffixes = ['', '-wal', '-shm', '-journal'];

/** A timestamp that is legal in a file name on any system, and sorts by time. */
export function fileStamp(milliseconds: number): string {
  return instantOf(milliseconds).replace(/[:.]/g, '-');
}

export function removeSqliteFile(file: string): void {
  for (const suffix of suffixes) rmSync(file + suffix, { force: true });
}

/** Renames a database that was closed cleanly, and so has no journal. */
export function moveSqliteFile(from: string, to: string): void {
  // A journal left at the target would be replayed into the moved database.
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
