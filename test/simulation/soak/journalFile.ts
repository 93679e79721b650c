import {
  appendFileSync,
  createReadStream,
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
  const lines = () => (existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : []);
  const counted = { bytes: 0, lines: 0 };

  return {
    read: (): Confirmation[] => lines().map((line) => JSON.parse(line)),
    /** Reads only what has been added since the last time. */
    async length() {
      if (!existsSync(file)) return 0;
      for await (const chunk of createReadStream(file, { start: counted.bytes })) {
        counted.bytes += chunk.length;
        counted.lines += chunk.toString('latin1').split('\n').length - 1;
      }
      return counted.lines;
    },
    append: (entry: Confirmation) => appendFileSync(file, `${JSON.stringify(entry)}\n`),
    noteAttempt(attempt: Confirmation) {
      writeFileSync(`${attemptFile}.new`, JSON.stringify(attempt));
      renameSync(`${attemptFile}.new`, attemptFile);
    },
    forgetAttempt: () => rmSync(attemptFile, { force: true }),
    /** What the last process was doing when it was killed, unless that is in the journal. */
    unfinishedAttempt(): Confirmation | undefined {
      const attempt = existsSync(attemptFile) && JSON.parse(readFileSync(attemptFile, 'utf8'));
      if (!attempt) return undefined;
      return attempt.latest > (JSON.parse(lines().at(-1) ?? '{}').latest ?? 0)
        ? attempt
        : undefined;
    },
  };
}
