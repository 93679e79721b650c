/** Tracks how long a peer has been reachable or unreachable. */
export interface Reachability {
  /** Records a request's outcome. `askedAt` is a reading of `performance.now()`. */
  note(hasAnswered: boolean, askedAt?: number): void;
  /** `upMs` is -1 while the peer is down, `downMs` while it is up, and both before any request. */
  upMs(): number;
  downMs(): number;
}

export function createReachability(): Reachability {
  let isUp: boolean | undefined;
  let since = 0;
  let answeredAt = -Infinity;
  return {
    note(hasAnswered, askedAt = performance.now()) {
      if (hasAnswered) answeredAt = performance.now();
      // Ignores a failure if another request has been answered since this one was sent.
      else if (answeredAt > askedAt) return;
      if (hasAnswered !== isUp) since = hasAnswered ? answeredAt : askedAt;
      isUp = hasAnswered;
    },
    upMs: () => (isUp ? performance.now() - since : -1),
    downMs: () => (isUp === false ? performance.now() - since : -1),
  };
}
