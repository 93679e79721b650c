import type { StationStore } from '../storage/stationStore';

/** Indexes the values that a long copy has left for later, in small steps beside the station's other work. */
export interface ValueBacklog {
  /** Resolves when the index is whole. */
  finish(): Promise<void>;
  stop(): void;
}

export function createValueBacklog(
  { valueIndex, withoutFsync }: Pick<StationStore, 'valueIndex' | 'withoutFsync'>,
  { yieldToInput, onFinished }: { yieldToInput(): Promise<void>; onFinished(): void },
): ValueBacklog {
  let running: Promise<void> | undefined;
  let isStopped = false;
  const hasWork = (): boolean => !isStopped && valueIndex.hasWork();

  async function run(): Promise<void> {
    for (await yieldToInput(); hasWork(); await yieldToInput()) withoutFsync(valueIndex.step);
    if (!isStopped) onFinished();
  }

  return {
    async finish() {
      if (hasWork()) await (running ??= run().finally(() => (running = undefined)));
    },
    stop: () => void (isStopped = true),
  };
}
