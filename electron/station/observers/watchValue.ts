import { isDeepStrictEqual } from 'node:util';
import type { RecordKind } from '#shared/protocol/records';
import type { Observer } from './recentRegistrationsService';

export interface Watcher<T> extends Observer {
  current(): T;
}

/**
 * An observer that recomputes a value after each change, and announces it at the start and whenever it
 * differs. With `kinds`, it recomputes only when a record of one of those kinds has changed.
 */
export function watchValue<T>(
  read: () => T,
  announce: (value: T) => void,
  kinds?: RecordKind[],
): Watcher<T> {
  let value = read();
  announce(value);
  return {
    current: () => value,
    update(changes) {
      if (kinds && !changes.some(({ kind }) => kinds.includes(kind))) return;
      const next = read();
      if (!isDeepStrictEqual(next, value)) announce((value = next));
    },
  };
}
