import type { Log } from '#shared/protocol/log';
import { startRetryLoop, type Backoff } from '#electron/network/retryLoop';
import type { ShownChange } from '../storage/replica';
import type { Receive } from '../sync/changeReceiver';

export interface Observer {
  /** Gets the records that have changed. By then, the replica has them. */
  update(changes: ShownChange[]): void;
}

/** The station's one poller, and the subject that everything else observes. */
export interface RecentRegistrationsService {
  addObserver(observer: Observer): void;
  removeObserver(observer: Observer): void;
  hasObserver(observer: Observer): boolean;
  clearObservers(): void;
  updateObservers(changes: ShownChange[]): void;
  /** Drops the poll or the pause under way, for when the hub has moved or the user asks. */
  pollNow(): void;
  stopPolling(): Promise<void>;
}

export function createRecentRegistrationsService(parts: {
  receive: Receive;
  onFailure(error: unknown): void;
  backoff: Backoff;
  log: Log;
}): RecentRegistrationsService {
  const { receive, onFailure, backoff, log } = parts;
  const observers = new Set<Observer>();

  function updateObservers(changes: ShownChange[]): void {
    for (const observer of [...observers]) {
      try {
        observer.update(changes);
      } catch (error) {
        log('an observer failed', error);
      }
    }
  }

  // One loop, and each poll begins when the last has been stored, so polls cannot overlap.
  const polling = startRetryLoop({
    step: (signal) => receive(updateObservers, signal).then(() => 'again'),
    onFailure,
    backoff,
  });

  return {
    addObserver: (observer) => void observers.add(observer),
    removeObserver: (observer) => void observers.delete(observer),
    hasObserver: (observer) => observers.has(observer),
    clearObservers: () => observers.clear(),
    updateObservers,
    pollNow: polling.retryNow,
    stopPolling: polling.stop,
  };
}
