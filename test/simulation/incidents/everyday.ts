import assert from 'node:assert/strict';
import { pick } from '#shared/random/seededRandom';
import { playGame } from '../actions/playGame';
import type { Venue } from '../venue';

/** Work, with outages, restarts and newer lists in between. */
export async function carryOn(venue: Venue, rounds: number) {
  const { random, machines, host } = venue;
  for (let round = 0; round < rounds; round++) {
    await venue.work(7);
    const [machine, luck] = [pick(machines, random), random()];
    if (luck < 0.35) machine.setOnline(false);
    else if (luck < 0.72) await venue.settle([machine]);
    else if (luck < 0.82) await machine.restart();
    else if (luck < 0.85) await host.restart();
    else await venue.importNewerList();
  }
}

/** A game station sends many games at once, and is told only some of the names within that minute. */
export async function sendManyGames(venue: Venue) {
  const machine = venue.machines.find(({ role }) => role === 'game')!;
  const named = () => machine.station.store.replica.all('score').filter(({ names }) => names[0]);
  await venue.settle([machine]);
  const namedBefore = named().length;
  venue.time.tick();
  for (let game = 0; game < 30; game++) await venue.actAt(machine, playGame);
  await venue.settle([machine]);
  assert.ok(named().length - namedBefore <= 20, 'A game station learnt over 20 names in a minute');
}
