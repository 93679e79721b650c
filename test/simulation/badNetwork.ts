import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '#shared/random/seededRandom';
import { networkDown, type Network } from '../support/stations';

/**
 * Drops, delays and repeats requests, and loses replies. A late repeat also arrives out of order.
 * `stragglers` holds the repeats that are still under way.
 */
export function badNetwork(random: Random, stragglers = new Set<Promise<unknown>>()): Network {
  function sendLate(send: () => Promise<unknown>) {
    const straggler = sleep(random() * 150)
      .then(send)
      .catch(() => undefined)
      .finally(() => stragglers.delete(straggler));
    stragglers.add(straggler);
  }

  return async ({ method }, send) => {
    const luck = random();
    if (luck < 0.1) throw networkDown();
    if (luck < 0.3) await sleep(random() * 30);
    if (luck > 0.85 && method === 'POST') sendLate(send);
    if (luck > 0.95) throw networkDown();
    const answer = await send();
    if (random() < 0.1) throw networkDown();
    if (random() < 0.2) await sleep(random() * 30);
    return answer;
  };
}
