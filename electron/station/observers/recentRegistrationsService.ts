import type { Log } from '#shared/protocol/log';
import { startRetryLoop, type Backoff } from '#shared/time/retryLoop';
import type { ShownChange } from '../storage/replica';
import type { Receive } from '../sync/changeReceiver';

export interface Observer {
  /** Called with the changed records, after the replica has stored them. */
  update(changes: ShownChange[]): void;
}

/** Polls the hub for changes, and notifies the station's observers of them. */
export interface RecentRegistrationsService {
  addObserver(observer: Observer): void;
  removeObserver(observer: Observer): void;
  hasObserver(observer: Observer): boolean;
  clearObservers(): void;
  updateObservers(changes: ShownChange[]): void;
  /** Aborts the current poll or backoff and polls again, such as when the hub has moved. */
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

  // Each poll starts after the previous one is stored, so polls never overlap.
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
