import { FoyerError, messageOf } from '#shared/protocol/problem';

const damaged = 'is damaged or is not a Foyer database. Restore the event from a backup';
const unwritable =
  'cannot be written to, so nothing was saved. Check the permissions of its folder';
const busy = 'is busy with another program, so nothing was saved. Try again';

// By SQLite's own words, because the driver leaves the result code out of some errors.
const faults: [RegExp, string][] = [
  [/database is locked/, busy],
  [/readonly database|permission denied/, unwritable],
  [/malformed|not a database|corrupt/, damaged],
  [/disk is full/, 'cannot grow because the disk is full, so nothing was saved. Free some space'],
  [
    /disk I\/O/,
    'could not be read or written, so nothing was saved. Check the disk and its free space',
  ],
  [/unable to open/, 'cannot be opened. Check that its folder exists and can be written to'],
];

function faultOf(error: unknown): string | undefined {
  const original = error instanceof FoyerError ? error.cause : error;
  return faults.find(([words]) => words.test(messageOf(original)))?.[1];
}

export function isBusy(error: unknown): boolean {
  return faultOf(error) === busy;
}

export function isDamage(error: unknown): boolean {
  return faultOf(error) === damaged;
}

/** TaskQueue trouble with the disk or the file into a sentence. Any other error is returned as it is. */
export function explainSqliteError(error: unknown, file: string): unknown {
  const fault = faultOf(error);
  return fault ? new FoyerError('storage', `The file ${file} ${fault}.`, { cause: error }) : error;
}

export function refuseNewerFormat(found: number, known: number, name: string): void {
  if (found <= known) return;
  throw new FoyerError(
    'storage',
    `${name} was made by a newer version of Foyer and has been left untouched: update Foyer to open it.`,
  );
}
