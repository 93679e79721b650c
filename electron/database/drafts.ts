import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { eventFolder } from './eventFolder';
import { openSqlite } from './sqlite';
import { removeSqliteFile } from './sqliteFiles';
import { isBusy } from './storageErrors';

// A draft is a file that is still being written. One that a killed process leaves behind may name people
// who are later erased, so it must go. But several processes work on one event, so each draft has a claim:
// a small database that says where the draft is, and whose lock ends with its process, however that dies.

const draftOf = (file: string, id: string): string => `${file}.${id}.part`;

const claimName = /^draft-([\da-f-]{36})\.lock$/;

/** Also the names that earlier releases gave their drafts, which have no claim. */
const draftNames = {
  path: /^(restoring-.*\.db|tombstones\.json\.\d+|((hub|stand-in|restoring)\.db|tombstones\.json)(\.[\da-f-]{36})?\.part)(-wal|-shm|-journal)?$/,
  backups: /\.foyer\.[\da-f-]{36}\.part(-wal|-shm|-journal)?$/,
};

const namesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

/**
 * Gives `work` the path for a draft of `file`, and afterwards removes whatever is still there. For a file
 * outside the event's folder, name that folder as `claimFolder`, so that a leftover can be found.
 */
export async function withDraft(
  file: string,
  work: (draft: string) => Promise<void> | void,
  claimFolder = path.dirname(file),
): Promise<void> {
  const id = randomUUID();
  const claimFile = path.join(claimFolder, `draft-${id}.lock`);
  const claim = openSqlite(claimFile);
  try {
    claim.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = MEMORY');
    claim.run('CREATE TABLE claim AS SELECT ? AS file', path.resolve(file));
    await work(draftOf(file, id));
  } finally {
    claim.close();
    removeSqliteFile(draftOf(file, id));
    rmSync(claimFile, { force: true, maxRetries: 5 });
  }
}

/** Removes a claim and its draft if their process has died. False if it is still at work. */
function clearClaim(claimFile: string, id: string): boolean {
  let claim, file;
  try {
    claim = openSqlite(claimFile, { readOnly: true });
    claim.exec('PRAGMA busy_timeout = 0');
    file = claim.get<{ file: string }>('SELECT file FROM claim')?.file;
  } catch (error) {
    // Any other error means that the claim is not written yet or has just ended, and so has no draft.
    return !isBusy(error);
  } finally {
    claim?.close();
  }
  // The claim of a draft on a stick that is unplugged stays, for when the stick is back.
  if (file && existsSync(path.dirname(file))) {
    removeSqliteFile(draftOf(file, id));
    rmSync(claimFile, { force: true });
  }
  return true;
}

/** Removes the event's drafts that no running process is writing. */
export function clearLeftovers(folderPath: string): void {
  const folder = eventFolder(folderPath);
  const places = ['path', 'backups'] as const;
  // Drafts are listed before claims, so that one which is begun meanwhile is not taken for a leftover.
  let drafts = places.flatMap((place) =>
    namesIn(folder[place])
      .filter((name) => draftNames[place].test(name))
      .map((name) => path.join(folder[place], name)),
  );
  for (const place of places) {
    for (const name of namesIn(folder[place])) {
      const id = claimName.exec(name)?.[1];
      if (id && !clearClaim(path.join(folder[place], name), id))
        drafts = drafts.filter((draft) => !draft.includes(id));
    }
  }
  for (const draft of drafts) rmSync(draft, { force: true });
}
