import { setTimeout as sleep } from 'node:timers/promises';
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import { badgeHolder } from '#electron/hub/game/playerName';
import { unnamedPlayers } from '#electron/hub/game/unnamedPlayers';
import { readAll, readLog } from '#electron/hub/storage/recordReads';
import { openUnitOfWork } from '#electron/hub/storage/unitOfWork';
import type { TestStation } from '../support/stations';
import { acceptOffersAt } from './actions/asOrganiser';

/** The time limit is there to end a hang, never to judge speed. */
export async function until(what: string, holds: () => unknown, timeoutMs = 60_000) {
  const deadline = performance.now() + timeoutMs;
  while (!(await holds())) {
    if (performance.now() > deadline) throw new Error(`It never came about that ${what}.`);
    await sleep(5);
  }
}

export async function areLevel(database: HubDatabase, stations: TestStation[]) {
  const log = await readLog(database.reader);
  return (
    stations.every((station) => station.isLevelWith(log)) &&
    (await readLog(database.reader)).seq === log.seq
  );
}

/** The badge of someone who is off the list waits for good. */
async function isNameToCome({ reader }: HubDatabase) {
  const event = await openUnitOfWork(reader);
  for (const { readings } of await unnamedPlayers(event))
    if (await badgeHolder(event, readings)) return true;
  return false;
}

/** Whether the day is over: no ride, name or offer waits, and every station has heard so. */
export async function isAllQuiet(database: HubDatabase, stations: TestStation[]) {
  const { seq } = await readLog(database.reader);
  if (!(await areLevel(database, stations))) return false;
  stations.filter(({ store }) => store.identity().role === 'organiser').forEach(acceptOffersAt);
  const rides = await readAll(database.reader, 'ride');
  return (
    !rides.some(({ state }) => state === 'waiting' || state === 'sending') &&
    !(await isNameToCome(database)) &&
    (await areLevel(database, stations)) &&
    (await readLog(database.reader)).seq === seq
  );
}
