import { once } from 'node:events';
import type { HubCommand } from '#shared/protocol/hostedHub';
import type { Log } from '#shared/protocol/log';
import { defaultBackoff, startRetryLoop } from '#shared/time/retryLoop';
import { hubStopped, type Ask, type HubProcess } from './hubProcess';

export interface SupervisorOptions<T> {
  spawn(): HubProcess;
  /** The process is started only after this, so that it does not slow down the opening of the window. */
  windowLoaded: Promise<unknown>;
  start(ask: Ask): Promise<T>;
  onStarted(): void;
  log: Log;
}

export interface HubSupervisor<T> {
  /** What `start` answered. It waits for the first start, and later rejects while the process is down. */
  started(): Promise<T>;
  ask: Ask;
  stop(): Promise<void>;
}

/** Keeps a hub's or a standby's process running, and starts another whenever it dies. */
export function superviseHub<T>(options: SupervisorOptions<T>): HubSupervisor<T> {
  let running: { started: T; ask: Ask } | undefined;
  let failure: unknown;
  let settleFirstStart: () => void;
  const firstStart = new Promise<void>((resolve) => (settleFirstStart = resolve));

  async function current(): Promise<NonNullable<typeof running>> {
    await firstStart;
    if (!running) throw failure ?? hubStopped();
    return running;
  }

  async function run(signal: AbortSignal): Promise<never> {
    const aborted = once(signal, 'abort').then(() => undefined);
    await Promise.race([options.windowLoaded, aborted]);
    signal.throwIfAborted();
    const child = options.spawn();
    try {
      const start = options.start(child.ask).then((started) => ({ started, ask: child.ask }));
      running = await Promise.race([start, aborted]);
      if (running) {
        failure = undefined;
        settleFirstStart();
        options.onStarted();
        await Promise.race([child.exited, aborted]);
      }
      throw hubStopped();
    } finally {
      running = undefined;
      await child.end();
    }
  }

  const loop = startRetryLoop({
    step: run,
    onFailure(error) {
      options.log('the hub is down', error);
      failure = error;
      settleFirstStart();
    },
    backoff: defaultBackoff,
  });

  return {
    started: async () => (await current()).started,
    ask: (async (command: HubCommand, argument: never) =>
      (await current()).ask(command, argument)) as Ask,
    async stop() {
      await loop.stop();
      settleFirstStart();
    },
  };
}
