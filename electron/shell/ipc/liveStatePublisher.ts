import type { Publish } from '#shared/screens/stationLiveState';
import type { LiveUpdate } from '#shared/protocol/ipc/bridge';
import type { Caller } from '#shared/protocol/ipc/defineCall';
import { audiences, type LiveState, type Topic } from '#shared/protocol/ipc/liveState';

export interface LiveStatePublisher {
  publish: Publish<LiveState>;
  /** Forgets everything, for when another event opens. */
  clear(): void;
  /** Sends all that the screen may know, for a page that has just loaded. */
  sendAll(): void;
  /** Sends what has gathered, without waiting for the end of this turn of the event loop. */
  flush(): void;
}

/** Keeps the latest of each topic, and sends a screen those that it may hear, several at a time. */
export function createLiveStatePublisher(
  send: (update: LiveUpdate) => void,
  callers: () => Caller[],
): LiveStatePublisher {
  let latest: Partial<LiveState> = {};
  const fresh = new Set<string>();
  /** Who got the last update. When that changes, so does all that the screen may know. */
  let lastAudience: string | undefined;

  function flush(): void {
    const listeners = callers();
    const complete = listeners.join() !== lastAudience;
    const entries = Object.entries(latest).filter(
      ([topic]) =>
        (complete || fresh.has(topic)) &&
        audiences[topic as Topic].some((caller) => listeners.includes(caller)),
    );
    fresh.clear();
    if (entries.length === 0) return;
    lastAudience = listeners.join();
    send({ live: Object.fromEntries(entries), complete });
  }

  return {
    flush,
    publish(topic, value) {
      latest[topic] = value;
      if (fresh.size === 0) setImmediate(flush);
      fresh.add(topic);
    },
    clear() {
      latest = {};
      lastAudience = undefined;
    },
    sendAll() {
      lastAudience = undefined;
      flush();
    },
  };
}
