import { utilityProcess } from 'electron';
import type { SpawnPurge } from '#electron/station/storage/purge';

/** `script` is the bundle of `electron/database/purgeProcess.ts`. */
export function purgeSpawner(script: string): SpawnPurge {
  return (file) => {
    const child = utilityProcess.fork(script, [file], { serviceName: 'Foyer purge' });
    // Electron throws if "error" has no listener. An "exit" event follows it.
    child.on('error', () => undefined);
    return {
      exited: new Promise((resolve) => child.once('exit', resolve)),
      kill() {
        // One that has not started yet cannot be killed, and holds no lock.
        if (!child.kill()) child.once('spawn', () => child.kill());
      },
    };
  };
}
