import { FoyerError } from '#shared/protocol/problem';
import { instantOf, minute, second } from '#shared/time/clock';
import { startJob } from '#electron/network/repeatingJob';
import type { HubParts } from '../storage/hubParts';
import { readLog, readSection } from '../storage/recordReads';
import type { SourceService } from './sourceService';

export interface SourcePace {
  passMs: number;
  /** The least time between the end of a pass and one that an unknown ticket prompts. */
  earlyPassMs: number;
  writeBackMs: number;
  /** How often to look for a source that is due. */
  tickMs: number;
  /** For each request to a shop. */
  timeoutMs: number;
}

const usualPace: SourcePace = {
  passMs: 30 * second,
  earlyPassMs: 10 * second,
  writeBackMs: 5 * second,
  tickMs: second,
  timeoutMs: 30 * second,
};
const maxBackoffMs = 5 * minute;

export interface SourceSync {
  service(): Promise<SourceService>;
  /** Brings each source's next pass forward, since a door has met a ticket that may have just been sold. */
  hurry(): void;
  /** When this process last read the source. A pass that changes nothing is not stored. */
  lastPassAt(id: string): string | undefined;
  /** Drops any backoff, because the organiser has just put something right. */
  reset(id: string): void;
  stop(): Promise<unknown>;
}

/** When a source's last pass or write-back ended, by the steady clock, and how many in a row have failed. */
interface Attempts {
  endedAt: number;
  failures: number;
}

interface Progress {
  pass: Attempts;
  writeBack: Attempts;
  isHurried?: boolean;
  lastPassAt?: string;
  running?: Promise<void>;
}

/** Runs each source's passes and its writing back. No door ever waits for either. */
export function startSourceSync(
  { database, clock, log }: HubParts,
  ownPace?: Partial<SourcePace>,
): SourceSync {
  const pace = { ...usualPace, ...ownPace };
  const stopping = new AbortController();
  const progressById = new Map<string, Progress>();
  let loading: Promise<SourceService> | undefined;

  // Loaded on first use: the service brings the whole importer with it.
  const service = (): Promise<SourceService> =>
    (loading ??= import('./sourceService').then(({ createSourceService }) =>
      createSourceService({ database, clock, stop: stopping.signal, timeoutMs: pace.timeoutMs }),
    ));

  const never = (): Attempts => ({ endedAt: -Infinity, failures: 0 });

  const isDue = ({ endedAt, failures }: Attempts, everyMs: number): boolean =>
    performance.now() - endedAt >= Math.min(maxBackoffMs, everyMs * 2 ** failures);

  async function attempt(attempts: Attempts, work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
      attempts.failures = 0;
    } catch (error) {
      const isExpected = error instanceof FoyerError || stopping.signal.aborted;
      if (!isExpected) log('a source failed', error);
      attempts.failures++;
    }
    attempts.endedAt = performance.now();
  }

  async function syncIfDue(id: string, progress: Progress, writesBack: boolean): Promise<void> {
    if (writesBack && isDue(progress.writeBack, pace.writeBackMs))
      await attempt(progress.writeBack, async () => (await service()).writeBack(id));
    const isEarly = progress.isHurried && progress.pass.failures === 0;
    if (!isDue(progress.pass, isEarly ? pace.earlyPassMs : pace.passMs)) return;
    progress.isHurried = false;
    await attempt(progress.pass, async () => {
      const { report } = await (await service()).pass(id);
      if (report.applied) progress.lastPassAt = instantOf(clock());
    });
  }

  async function startWhatIsDue(): Promise<void> {
    const listings = await readSection(database.reader, 'sources');
    if (listings.length === 0 || (await readLog(database.reader)).state !== 'hosting') return;
    for (const { id, writesBack = false } of listings) {
      const progress = progressById.get(id) ?? { pass: never(), writeBack: never() };
      progressById.set(id, progress);
      if (!stopping.signal.aborted)
        progress.running ??= syncIfDue(id, progress, writesBack).finally(
          () => (progress.running = undefined),
        );
    }
  }

  const job = startJob(
    { name: 'syncing sources', intervalMs: pace.tickMs, firstRunAfterMs: pace.tickMs, log },
    startWhatIsDue,
  );

  return {
    service,
    hurry: () => progressById.forEach((progress) => (progress.isHurried = true)),
    lastPassAt: (id) => progressById.get(id)?.lastPassAt,
    reset(id) {
      const progress = progressById.get(id);
      if (progress) progress.pass.failures = progress.writeBack.failures = 0;
    },
    async stop() {
      stopping.abort();
      await job.stop();
      return Promise.all([...progressById.values()].map(({ running }) => running));
    },
  };
}
