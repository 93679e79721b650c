// The process that purges the station's database which is its last argument. The station may kill it at any moment.
import { fdatasyncSync, openSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { purgeStationFile } from './purgeStationFile';
import { durableJournal, openSqlite } from './sqlite';

function purge(file: string): void {
  const db = openSqlite(file);
  // A process that waits for the disk cannot be killed, so this one never waits for much while it has the write lock.
  db.exec(`${durableJournal}; PRAGMA synchronous = NORMAL; PRAGMA cache_size = -16000`);
  // The flushing only saves time, so the purge goes on if it fails.
  new Worker(new URL(import.meta.url), { workerData: `${file}-wal` }).on('error', console.warn);
  purgeStationFile(db);
  db.close();
  process.exit();
}

/** The purge copies the whole database into the journal. The station's next commit would wait for all that is not yet on the disk. */
function keepFlushing(journal: string): void {
  const descriptor = openSync(journal, 'r+');
  setInterval(() => fdatasyncSync(descriptor), 5);
}

if (isMainThread) purge(process.argv.at(-1) ?? '');
else keepFlushing(workerData as string);
