import { isDeepStrictEqual } from 'node:util';
import type { RecordKind } from '#shared/protocol/records';
import type { Observer } from './recentRegistrationsService';

export interface Watcher<T> extends Observer {
  current(): T;
}

/**
 * An observer of one value. It reads the value afresh and never adds to it, so it is as right after
 * a deletion as after a registration. It announces the value at once, and again when it differs.
 * With `kinds`, it looks only when a record of such a kind has changed.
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
