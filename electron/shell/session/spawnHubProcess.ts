import { once } from 'node:events';
import { utilityProcess } from 'electron';
import type { HubCommand, MessageFromHub, MessageToHub } from '#shared/protocol/hostedHub';
import type { Log } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';
import { hubStopped, type Ask, type SpawnHub } from '#electron/deskRole/hubProcess';

/** `script` is the bundle of `electron/hubProcess/main.ts`. */
export function hubSpawner(script: string, folder: string, log: Log): SpawnHub {
  return (onNotice) => {
    const child = utilityProcess.fork(script, [folder], { serviceName: 'Foyer hub' });
    const pendingCalls = new Map<
      number,
      { resolve(value: unknown): void; reject(error: Error): void }
    >();
    const exited = new Promise((resolve) => child.once('exit', resolve));
    const spawned = once(child, 'spawn').catch(() => undefined);
    let lastId = 0;

    // Electron throws if "error" has no listener. The "exit" event that follows handles the failure.
    child.on('error', () => log('the hub met a fatal error'));
    child.on('message', (message: MessageFromHub) => {
      if ('log' in message) return log(`hub: ${message.log}`);
      if ('notice' in message) return onNotice(message.notice);
      if ('problem' in message)
        pendingCalls.get(message.id)?.reject(FoyerError.fromProblem(message.problem));
      else pendingCalls.get(message.id)?.resolve(message.value);
      pendingCalls.delete(message.id);
    });

    const ask = ((command: HubCommand, argument: unknown) =>
      new Promise((resolve, reject) => {
        pendingCalls.set(++lastId, { resolve, reject });
        void exited.then(() => reject(hubStopped()));
        child.postMessage({ id: lastId, command, argument } satisfies MessageToHub);
      })) as Ask;

    return {
      ask,
      exited,
      async end() {
        // The hub confirms a write only once it is on disk, so killing a hung hub loses nothing.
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
  };
}
