import type { HubAddress } from '#shared/protocol/joining';
import { hasCode } from '#shared/protocol/problem';
import { trustedPins, withoutPins, type Roster } from '#shared/protocol/roster';
import type { PeerAnswer, Timings } from '#electron/network/peers';
import { createReachability, type Reachability } from '#electron/network/reachability';

/** Which standby a station uses while its hub is gone. */
export interface StandInChoice {
  current(): HubAddress | undefined;
  /** Decides again, from the latest answers. */
  review(answers: PeerAnswer[], roster: Roster, hub: Reachability): Promise<void>;
  clear(): void;
}

const isServing = ({ status }: PeerAnswer): boolean =>
  status.state === 'standing-in' || status.state === 'handing-back';

/** The roster without the standbys that any trusted member reports as dismissed. */
export function withoutDismissed(roster: Roster, answers: PeerAnswer[]): Roster {
  const trusted = answers.filter(({ pin }) => trustedPins(roster).includes(pin ?? ''));
  const dismissed = trusted.flatMap(({ status }) => status.dismissed);
  return withoutPins(roster, dismissed);
}

export function createStandInChoice(
  { lostMs, steadyMs }: Timings,
  requestStandIn: (standby: HubAddress) => Promise<unknown>,
): StandInChoice {
  let chosen: { address: HubAddress; own: Reachability; earlier: Reachability } | undefined;

  function choose(answer: PeerAnswer | undefined): void {
    const address = answer && { url: answer.url, pin: answer.pin };
    chosen = address && { address, own: createReachability(), earlier: createReachability() };
  }

  async function askToStandIn(standbys: PeerAnswer[]): Promise<PeerAnswer | undefined> {
    for (const standby of standbys.filter(({ status }) => status.state === 'ready')) {
      try {
        await requestStandIn(standby);
        return standby;
      } catch (error) {
        // This standby has not yet lost the hub for long enough. Asking the next could leave two standing
        // in.
        if (hasCode(error, 'unreachable')) return undefined;
      }
    }
    return undefined;
  }

  /**
   * How long the hub must have been up before the station returns to it. A standby that is handing back
   * gets longer, and ends the wait itself.
   */
  function timeToReturn(standIn: PeerAnswer | undefined): number {
    if (standIn?.status.state === 'handing-back') return 6 * steadyMs;
    return standIn?.status.state === 'standing-in' ? steadyMs : 0;
  }

  return {
    current: () => chosen?.address,
    clear: () => choose(undefined),

    async review(answers, roster, hub) {
      const standbys = roster.standbys.flatMap(
        ({ pin }) =>
          answers.find(
            (answer) => pin && answer.pin === pin && answer.status.epoch >= roster.epoch,
          ) ?? [],
      );
      const first = standbys.find(isServing);
      if (chosen) {
        const { address, own, earlier } = chosen;
        const standIn = standbys.find(({ pin }) => pin === address.pin);
        if (hub.upMs() >= timeToReturn(standIn)) return choose(undefined);
        own.note(standIn !== undefined);
        earlier.note(first !== undefined && first !== standIn);
        if (earlier.upMs() >= steadyMs) return choose(first);
        const isTrusted = roster.standbys.some(({ pin }) => pin === address.pin);
        if (standIn && isServing(standIn))
          return void (chosen.address = { ...address, url: standIn.url });
        if (isTrusted && !standIn && own.downMs() < lostMs) return;
      }
      choose(hub.downMs() >= lostMs ? (first ?? (await askToStandIn(standbys))) : undefined);
    },
  };
}
