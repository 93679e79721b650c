import type { Log } from '#shared/protocol/log';
import { second } from '#shared/time/clock';
import { restAfter } from '#shared/time/rest';
import { purgeStationFile } from '#electron/database/purgeStationFile';
import type { StationStore } from './stationStore';

/** Starts `purgeProcess.ts` on a station's database. */
export type SpawnPurge = (file: string) => { exited: Promise<unknown>; kill(): void };

/**
 * Purges the station's files after an erasure. That rewrites the whole database, so another process does it,
 * in a quiet moment. A write at the desk never waits for it: it ends that process, and the purge is tried again later.
 */
export interface Purger {
  /** Waits for a quiet moment, if a purge is due. */
  request(): void;
  /** Something has been done at the desk. */
  postpone(): void;
  /** Purges if the quiet moment has come. Call it between two polls, since storing a poll would end the purge. */
  runIfQuiet(signal: AbortSignal): Promise<void>;
  /** Does in this process what is still due. */
  stop(): void;
}

const quietMs = 2 * second;

export function createPurger(
  { db, state }: Pick<StationStore, 'db' | 'state'>,
  { spawn, onQuiet, log }: { spawn: SpawnPurge | undefined; onQuiet(): void; log: Log },
): Purger {
  let timer: NodeJS.Timeout | undefined;
  let isQuiet = false;
  let restsUntil = 0;

  function announceQuiet(): void {
    if (performance.now() < restsUntil) return void timer?.refresh();
    isQuiet = true;
    onQuiet();
  }

  function request(): void {
    if (spawn && state.get('purgeDue')) timer ??= setTimeout(announceQuiet, quietMs).unref();
  }

  async function purgeApart(start: SpawnPurge, signal: AbortSignal): Promise<void> {
    const child = start(db.file);
    let isKilled = false;
    function kill(): void {
      isKilled = true;
      child.kill();
    }
    db.goFirst(kill);
    signal.addEventListener('abort', kill);
    await child.exited;
    signal.removeEventListener('abort', kill);
    db.goFirst();
    if (!isKilled && state.get('purgeDue')) log('erased data was not purged');
  }

  return {
    request,

    postpone() {
      isQuiet = false;
      timer?.refresh();
    },

    async runIfQuiet(signal) {
      if (!spawn || !isQuiet || signal.aborted) return;
      [isQuiet, timer] = [false, undefined];
      const started = performance.now();
      try {
        await purgeApart(spawn, signal);
      } catch (error) {
        log('erased data was not purged', error);
      }
      restsUntil = performance.now() + restAfter(performance.now() - started);
      request();
    },

    stop() {
      clearTimeout(timer);
      try {
        if (state.get('purgeDue')) purgeStationFile(db);
      } catch (error) {
        log('erased data was not purged', error);
      }
    },
  };
}
