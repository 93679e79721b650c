/** For how long a peer has been answering, or has not. */
export interface Reachability {
  /** `askedAt` is by `performance.now()`. */
  note(hasAnswered: boolean, askedAt?: number): void;
  /** Each is -1 while the opposite holds, and before the first question. */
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
      // Another request was answered while this one went astray.
      else if (answeredAt > askedAt) return;
      if (hasAnswered !== isUp) since = hasAnswered ? answeredAt : askedAt;
      isUp = hasAnswered;
    },
    upMs: () => (isUp ? performance.now() - since : -1),
    downMs: () => (isUp === false ? performance.now() - since : -1),
  };
}
