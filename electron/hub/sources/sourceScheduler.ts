import type { Log } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import { instantOf, minute, second, type Clock } from '#shared/time/clock';
import type { HubDatabase } from '../database/hubDatabase';
import { readLog, readSection } from '../storage/recordReads';
import type { SourceService } from './sourceService';

export interface SourcePace {
  passMs: number;
  /** The least time between the end of a pass and one that an unknown ticket prompts. */
  earlyPassMs: number;
  writeBackMs: number;
  /** How often it looks at what is due. */
  tickMs: number;
  /** For each request. */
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

export interface SourceScheduler {
  service(): Promise<SourceService>;
  /** A ticket was unknown at a door, and may have just been sold. */
  hurry(): void;
  /** Of the passes that this process has made, which it does not store while nothing changes. */
  lastPassAt(id: string): string | undefined;
  /** Drops any backoff, because the organiser has just put something right. */
  reset(id: string): void;
  stop(): Promise<unknown>;
}

/** When one direction of one source last ended, by the steady clock, and how often it has failed since it worked. */
interface Attempts {
  endedAt: number;
  failures: number;
}

interface Turn {
  pass: Attempts;
  writeBack: Attempts;
  isHurried?: boolean;
  lastPassAt?: string;
  running?: Promise<void>;
}

/** Runs each source's passes and its writing back. No door ever waits for either. */
export function startSourceScheduler(parts: {
  database: HubDatabase;
  clock: Clock;
  log: Log;
  pace?: Partial<SourcePace>;
}): SourceScheduler {
  const { database, clock, log } = parts;
  const pace = { ...usualPace, ...parts.pace };
  const stopping = new AbortController();
  const turns = new Map<string, Turn>();
  let loading: Promise<SourceService> | undefined;
  let ticking: Promise<void> | undefined;

  // It brings the importer with it, which most hubs never need.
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

  async function takeTurn(id: string, turn: Turn, writesBack: boolean): Promise<void> {
    if (writesBack && isDue(turn.writeBack, pace.writeBackMs))
      await attempt(turn.writeBack, async () => (await service()).writeBack(id));
    const isEarly = turn.isHurried && turn.pass.failures === 0;
    if (!isDue(turn.pass, isEarly ? pace.earlyPassMs : pace.passMs)) return;
    turn.isHurried = false;
    await attempt(turn.pass, async () => {
      const { report } = await (await service()).pass(id);
      if (report.applied) turn.lastPassAt = instantOf(clock());
    });
  }

  async function tick(): Promise<void> {
    const listings = await readSection(database.reader, 'sources');
    if (listings.length === 0 || (await readLog(database.reader)).state !== 'hosting') return;
    for (const { id, writesBack = false } of listings) {
      const turn = turns.get(id) ?? { pass: never(), writeBack: never() };
      turns.set(id, turn);
      if (!stopping.signal.aborted)
        turn.running ??= takeTurn(id, turn, writesBack).finally(() => (turn.running = undefined));
    }
  }

  const timer = setInterval(() => {
    // A database that is away says so wherever it matters.
    ticking ??= tick()
      .catch(() => undefined)
      .finally(() => (ticking = undefined));
  }, pace.tickMs).unref();

  return {
    service,
    hurry: () => turns.forEach((turn) => (turn.isHurried = true)),
    lastPassAt: (id) => turns.get(id)?.lastPassAt,
    reset(id) {
      const turn = turns.get(id);
      if (turn) turn.pass.failures = turn.writeBack.failures = 0;
    },
    async stop() {
      clearInterval(timer);
      stopping.abort();
      await ticking;
      return Promise.all([...turns.values()].map(({ running }) => running));
    },
  };
}
