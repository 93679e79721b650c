import type { Network } from '../support/stations';

/** Longer than the minute below which a station leaves the error of its clock alone. */
const tickMs = 97_000;

/** The true time, which moves only between one deed and the next, so that no two are ever tied. */
export function createVirtualTime() {
  const time = {
    now: Date.parse('2026-05-04T07:00:00Z'),
    /** How far the hub's clock is behind. */
    hubLagMs: 0,
    /** How far behind the true time a deed of this moment may come to be dated. */
    doubtMs: 0,
    tick: () => (time.now += tickMs),
    hubClock: () => time.now - time.hubLagMs,

    /** A reply that is a few real milliseconds under way must not be minutes old when it arrives. */
    withoutLatency:
      (network: Network): Network =>
      async (request, send) => {
        const answer = Buffer.from(await network(request, send)).toString();
        const hubTime = new Date(time.hubClock()).toISOString();
        return Buffer.from(answer.replace(/"hubTime":"[^"]+"/, `"hubTime":"${hubTime}"`));
      },
  };
  return time;
}

export type VirtualTime = ReturnType<typeof createVirtualTime>;
