import { message, type Message } from '#shared/messages/message';
import { FoyerError, messageOf } from '#shared/protocol/problem';

// Matched on SQLite's error text, because the driver leaves the result code out of some errors.
const faults = [
  [/database is locked/, 'problem.storage.busy'],
  [/readonly database|permission denied/, 'problem.storage.unwritable'],
  [/malformed|not a database|corrupt/, 'problem.storage.damaged'],
  [/disk is full/, 'problem.storage.diskFull'],
  [/disk I\/O/, 'problem.storage.diskFailed'],
  [/unable to open/, 'problem.storage.fileNotOpened'],
] as const;

function faultOf(error: unknown): (typeof faults)[number][1] | undefined {
  const original = error instanceof FoyerError ? error.cause : error;
  return faults.find(([words]) => words.test(messageOf(original)))?.[1];
}

export function isBusy(error: unknown): boolean {
  return faultOf(error) === 'problem.storage.busy';
}

export function isDamage(error: unknown): boolean {
  return faultOf(error) === 'problem.storage.damaged';
}

/** Turns trouble with the disk or the file into a sentence. Any other error is returned as it is. */
export function explainSqliteError(error: unknown, file: string): unknown {
  const fault = faultOf(error);
  return fault ? new FoyerError('storage', message(fault, { file }), { cause: error }) : error;
}

export function refuseNewerFormat(found: number, known: number, name: Message): void {
  if (found <= known) return;
  throw new FoyerError('storage', message('problem.storage.newerFormat', { database: name }));
}
