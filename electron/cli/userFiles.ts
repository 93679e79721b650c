import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { importLimits, tooManyBytes } from '#shared/imports/importOptions';
import { untranslated } from '#shared/messages/untranslated';
import { FoyerError, messageOf } from '#shared/protocol/problem';

const reasons: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EBUSY: 'another program has it open',
};

function withFileErrors<T>(what: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof FoyerError) throw cause;
    const reason = reasons[String((cause as NodeJS.ErrnoException).code)] ?? messageOf(cause);
    throw new FoyerError('unusable-file', untranslated(`${what}: ${reason}.`), { cause });
  }
}

export function readUserFile(file: string): Buffer {
  return withFileErrors(`${file} cannot be read`, () => {
    if (statSync(file).size > importLimits.bytes) throw tooManyBytes();
    return readFileSync(file);
  });
}

export function writeUserFile(file: string, content: Uint8Array): void {
  withFileErrors(`${file} cannot be written`, () => writeFileSync(file, content));
}
