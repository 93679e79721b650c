import { once } from 'node:events';
import { utilityProcess } from 'electron';
import { message } from '#shared/messages/message';
import type {
  HostedHub,
  HubCommand,
  MessageFromHub,
  MessageToHub,
} from '#shared/protocol/hostedHub';
import type { Log } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import type { DemoNetwork } from '#shared/screens/appState';
import { second } from '#shared/time/clock';
import type { HubAccess } from '#electron/station/http/hubClient';
import { defaultBackoff, startRetryLoop } from '#electron/station/sync/retryLoop';

type Ask = <C extends HubCommand>(
  command: C,
  ...argument: Parameters<HostedHub[C]>
) => ReturnType<HostedHub[C]>;

export interface HubProcessOptions {
  /** The bundle of `hubProcess.ts`. */
  script: string;
  folder: string;
  log: Log;
  onDemoNetwork?(network: DemoNetwork): void;
}

const stopped = (): FoyerError => new FoyerError('unreachable', message('problem.hub.restarting'));

function spawnHubProcess(options: HubProcessOptions): {
  ask: Ask;
  exited: Promise<unknown>;
  end(): Promise<void>;
} {
  const child = utilityProcess.fork(options.script, [options.folder], { serviceName: 'Foyer hub' });
  const asked = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const spawned = once(child, 'spawn').catch(() => undefined);
  let lastId = 0;

  // Electron throws an "error" that nobody listens for. The "exit" that follows says all there is.
  child.on('error', () => options.log('the hub met a fatal error'));
  child.on('message', (message: MessageFromHub) => {
    if ('log' in message) return options.log(`hub: ${message.log}`);
    if ('demoNetwork' in message) return options.onDemoNetwork?.(message.demoNetwork);
    if ('problem' in message)
      asked.get(message.id)?.reject(FoyerError.fromProblem(message.problem));
    else asked.get(message.id)?.resolve(message.value);
    asked.delete(message.id);
  });

  const ask = ((command: HubCommand, argument: unknown) =>
    new Promise((resolve, reject) => {
      asked.set(++lastId, { resolve, reject });
      void exited.then(() => reject(stopped()));
      child.postMessage({ id: lastId, command, argument } satisfies MessageToHub);
    })) as Ask;

  return {
    ask,
    exited,
    async end() {
      // All that it has confirmed is on the disk, so one that hangs can be killed without loss.
      const deadline = setTimeout(
        () => child.pid && process.kill(child.pid, 'SIGKILL'),
        8 * second,
      );
      await Promise.race([spawned, exited]);
      await ask('stop').catch(() => undefined);
      child.kill();
      await exited;
      clearTimeout(deadline);
    },
  };
}

/** Restores a backup in a process of its own. No hub of this app may be running on the folder. */
export async function restoreInProcess(options: HubProcessOptions, file: string): Promise<void> {
  const child = spawnHubProcess(options);
  await child.ask('restore', file).finally(child.end);
}

export interface SupervisorOptions extends HubProcessOptions {
  demo: boolean;
  /** The desk opens from its replica, and is not made to share the processor with a starting hub. */
  windowLoaded: Promise<unknown>;
  onStarted(): void;
}

export interface HubSupervisor {
  /** Waits for the first start. After that, it rejects with the reason while the hub is down. */
  access(): Promise<HubAccess>;
  ask: Ask;
  stop(): Promise<void>;
}

/** Keeps a hub process running on a folder, and starts another whenever it dies. */
export function superviseHub(options: SupervisorOptions): HubSupervisor {
  let running: { access: HubAccess; ask: Ask } | undefined;
  let failure: unknown;
  let settleFirstStart: () => void;
  const firstStart = new Promise<void>((resolve) => (settleFirstStart = resolve));

  async function current(): Promise<NonNullable<typeof running>> {
    await firstStart;
    if (!running) throw failure ?? stopped();
    return running;
  }

  async function runOnce(signal: AbortSignal): Promise<never> {
    const aborted = once(signal, 'abort');
    await Promise.race([options.windowLoaded, aborted]);
    signal.throwIfAborted();
    const child = spawnHubProcess(options);
    try {
      const started = await Promise.race([
        child.ask('start', { demo: options.demo }),
        aborted.then(() => undefined),
      ]);
      if (started) {
        running = { access: { ...started, pin: null }, ask: child.ask };
        failure = undefined;
        settleFirstStart();
        options.onStarted();
        await Promise.race([child.exited, aborted]);
      }
      throw stopped();
    } finally {
      running = undefined;
      await child.end();
    }
  }

  const loop = startRetryLoop({
    step: runOnce,
    onFailure(error) {
      options.log('the hub is down', error);
      failure = error;
      settleFirstStart();
    },
    backoff: defaultBackoff,
  });

  return {
    access: async () => (await current()).access,
    ask: (async (command: HubCommand, argument: never) =>
      (await current()).ask(command, argument)) as Ask,
    async stop() {
      await loop.stop();
      settleFirstStart();
    },
  };
}
