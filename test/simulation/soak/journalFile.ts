import {
  appendFileSync,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import type { Confirmation } from '../journal';

/** A station's journal, in files that outlast its process. */
export function journalFileOf(folder: string) {
  const [file, attemptFile] = [`${folder}.journal`, `${folder}.attempt`];
  const text = () => (existsSync(file) ? readFileSync(file, 'utf8') : '');
  const read = (): Confirmation[] =>
    text()
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));

  return {
    read,
    length: () => text().split('\n').length - 1,
    append: (entry: Confirmation) => appendFileSync(file, `${JSON.stringify(entry)}\n`),
    noteAttempt(attempt: Confirmation) {
      writeFileSync(`${attemptFile}.new`, JSON.stringify(attempt));
      renameSync(`${attemptFile}.new`, attemptFile);
    },
    forgetAttempt: () => rmSync(attemptFile, { force: true }),
    /** What the last process was doing when it was killed, unless that is in the journal. */
    unfinishedAttempt(): Confirmation | undefined {
      const attempt = existsSync(attemptFile) && JSON.parse(readFileSync(attemptFile, 'utf8'));
      return attempt && attempt.latest > (read().at(-1)?.latest ?? 0) ? attempt : undefined;
    },
  };
}
