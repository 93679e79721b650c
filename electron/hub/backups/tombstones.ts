import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { idSchema } from '#shared/protocol/fields';
import type { Log } from '#shared/protocol/log';
import { recordCopySchema, type RecordCopy } from '#shared/protocol/offer';
import { parseJson } from '#shared/protocol/parseJson';
import { upgradeChange } from '#shared/protocol/upgrades';
import { minute } from '#shared/time/clock';
import { clearLeftovers, withDraft } from '#electron/database/drafts';
import { startJob } from '#electron/network/repeatingJob';
import type { Db, HubDatabase } from '../database/hubDatabase';
import { readState, writeState } from '../storage/hubState';
import { erasedKey } from '../storage/lookupKeys';
import { readAll, readLog } from '../storage/recordReads';
import { openUnitOfWork } from '../storage/unitOfWork';

// Revocations and erasures outlive a restore. They are also kept in a file beside the database, since
// a damaged database cannot be asked for them.

const fileSchema = z.object({
  eventId: idSchema,
  copies: z.array(z.preprocess(upgradeChange, recordCopySchema)),
});

export async function readTombstones(db: Db): Promise<RecordCopy[]> {
  const erased = await (await openUnitOfWork(db)).find('attendee', erasedKey);
  return [
    ...(await readAll(db, 'revocation')).map((body) => ({ kind: 'revocation', body }) as const),
    ...erased.map((body) => ({ kind: 'attendee', body }) as const),
  ];
}

export function readTombstoneFile(file: string, eventId: string): RecordCopy[] {
  const saved = existsSync(file)
    ? fileSchema.safeParse(parseJson(readFileSync(file, 'utf8'))).data
    : undefined;
  return saved?.eventId === eventId ? saved.copies : [];
}

/** Clears the database's files of what has been erased, unless that was done since the last erasure. */
export async function compactAfterErasures(database: HubDatabase): Promise<void> {
  const { id, erasures } = await readLog(database.reader);
  const state = `${id} ${erasures}`;
  if (erasures === 0 || (await readState(database.reader, 'compacted')) === state) return;
  await database.compact();
  await database.write((db) => writeState(db, 'compacted', state), { quiet: true });
}

/**
 * After each revocation or erasure, rewrites the file and compacts the database. It clears the leftovers
 * in the file's folder at the start and after each erasure. Returns how to stop.
 */
export function startTombstoneJob(
  database: HubDatabase,
  file: string | undefined,
  log: Log,
): () => Promise<void> {
  let written = '0 0';
  let clearedAt: number | undefined;

  async function clear(): Promise<void> {
    const { erasures } = await readLog(database.reader);
    if (file && erasures !== clearedAt) clearLeftovers(path.dirname(file));
    clearedAt = erasures;
  }

  async function save(): Promise<void> {
    if (!file) return;
    const { event_id: eventId, erasures } = await readLog(database.reader);
    const state = `${erasures} ${(await readAll(database.reader, 'revocation')).length}`;
    if (state === written) return;
    const content = JSON.stringify({ eventId, copies: await readTombstones(database.reader) });
    await withDraft(file, (draft) => {
      writeFileSync(draft, content, { mode: 0o600, flush: true });
      renameSync(draft, file);
    });
    written = state;
  }

  /** Starts a job that runs once more when it is stopped, so that the last erasure is not missed. */
  function start(name: string, work: () => Promise<void>, rests = false): () => Promise<void> {
    const job = startJob({ name, intervalMs: minute, watches: database, rests, log }, work);
    return () =>
      job
        .stop()
        .then(work)
        .catch((error: unknown) => log(`${name} failed`, error));
  }

  const stopSaving = start('saving revocations and erasures', save);
  const stopClearing = start('clearing leftovers', clear);
  // Writes wait while the database is compacted, so many erasures in a row must not compact it without pause.
  const stopCompacting = start('compacting', () => compactAfterErasures(database), true);
  return () => stopSaving().then(stopClearing).then(stopCompacting);
}
