import { powerSaveBlocker } from 'electron';

/** Returns a switch that keeps the computer, or its display too, from going to sleep when idle. */
export function createWakeLock(
  type: 'prevent-app-suspension' | 'prevent-display-sleep',
): (isNeeded: boolean) => void {
  let id: number | undefined;
  return (isNeeded) => {
    if (isNeeded) id ??= powerSaveBlocker.start(type);
    else if (id !== undefined) {
      powerSaveBlocker.stop(id);
      id = undefined;
    }
  };
}
