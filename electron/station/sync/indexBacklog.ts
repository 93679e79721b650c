import type { StationStore } from '../storage/stationStore';

/**
 * Works through what would take too long in one go, in small steps beside the station's other work: counting
 * again under new door rules, sorting the list afresh, and indexing the values that a long copy has left.
 */
export interface IndexBacklog {
  /** Resolves when nothing is left. */
  finish(): Promise<void>;
  stop(): void;
}

export function createIndexBacklog(
  { backlogs, withoutFsync }: Pick<StationStore, 'backlogs' | 'withoutFsync'>,
  { yieldToInput, onFinished }: { yieldToInput(): Promise<void>; onFinished(): void },
): IndexBacklog {
  let running: Promise<void> | undefined;
  let isStopped = false;
  const next = (): (typeof backlogs)[number] | undefined =>
    isStopped ? undefined : backlogs.find((backlog) => backlog.hasWork());

  async function run(): Promise<void> {
    await yieldToInput();
    for (let backlog = next(); backlog; backlog = next()) {
      withoutFsync(backlog.step);
      await yieldToInput();
    }
    running = undefined;
    if (!isStopped) onFinished();
  }

  return {
    async finish() {
      if (!next()) return;
      running ??= run().catch((error: unknown) => {
        running = undefined;
        throw error;
      });
      await running;
    },
    stop: () => void (isStopped = true),
  };
}
