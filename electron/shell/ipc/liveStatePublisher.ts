import type { Publish } from '#shared/screens/stationLiveState';
import type { LiveUpdate } from '#shared/protocol/ipc/bridge';
import type { Caller } from '#shared/protocol/ipc/defineCall';
import { audiences, type LiveState, type Topic } from '#shared/protocol/ipc/liveState';

export interface LiveStatePublisher {
  publish: Publish<LiveState>;
  /** Forgets everything, for when another event opens. */
  clear(): void;
  /** Sends every topic that the screen may receive, for a page that has just loaded. */
  sendAll(): void;
  /** Sends pending updates now, without waiting for the end of this turn of the event loop. */
  flush(): void;
}

/** Keeps each topic's latest value, and sends the screen batches of the topics that it may receive. */
export function createLiveStatePublisher(
  send: (update: LiveUpdate) => void,
  callers: () => Caller[],
): LiveStatePublisher {
  let latest: Partial<LiveState> = {};
  const changedTopics = new Set<string>();
  /** The callers at the last update. When they change, the whole state is sent again. */
  let lastAudience: string | undefined;

  function flush(): void {
    const listeners = callers();
    const complete = listeners.join() !== lastAudience;
    const entries = Object.entries(latest).filter(
      ([topic]) =>
        (complete || changedTopics.has(topic)) &&
        audiences[topic as Topic].some((caller) => listeners.includes(caller)),
    );
    changedTopics.clear();
    if (entries.length === 0) return;
    lastAudience = listeners.join();
    send({ live: Object.fromEntries(entries), complete });
  }

  return {
    flush,
    publish(topic, value) {
      latest[topic] = value;
      if (changedTopics.size === 0) setImmediate(flush);
      changedTopics.add(topic);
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
