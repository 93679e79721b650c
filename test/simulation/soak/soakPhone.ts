import { setTimeout as sleep } from 'node:timers/promises';
import type { HubAddress } from '#shared/protocol/joining';
import { pick, seededRandom } from '#shared/random/seededRandom';
import { day, minute, second } from '#shared/time/clock';
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import { idBehind } from '#electron/hub/feed/aliases';
import { readLog } from '#electron/hub/storage/recordReads';
import { openPhone } from '../../support/phone';
import type { Attempt } from '../act';
import { badNetwork } from '../badNetwork';
import type { Journal } from '../journal';
import { checkPhone, scanAtPhone } from '../phoneWork';
import { until } from '../settle';
import { peersWithout } from './stationProcess';

interface Surroundings {
  host(): { address: HubAddress; database: HubDatabase };
  /** The secret of a code from "Add phones" at the host. */
  invite(): Promise<string>;
  /** The ports that are on another side of a split. */
  cutOff(): string[];
  journal: Journal;
  counts: { phoneReloads: number; phoneMoves: number };
}

const pauseMs = 300;

/** A phone with a wrong clock on a bad network, whose volunteer scans until `stop`. */
export async function startSoakPhone(name: string, seed: number, surroundings: Surroundings) {
  const { host, invite, cutOff, journal, counts } = surroundings;
  const random = seededRandom(seed);
  const link = badNetwork(seededRandom(seed + 1));
  const peers = peersWithout(cutOff);
  const log = await readLog(host().database.reader);

  /** A browser keeps each address's data apart, so the page at a new address starts with nothing. */
  async function openPage(address: HubAddress) {
    const page = await openPhone(
      async (request, token) => {
        const send = () => peers.send({ ...address, token }, request);
        // Whoever holds the phone would try a failed join again.
        return JSON.parse(String(await (token ? link(request, send) : send())));
      },
      { wall: () => Date.now() + 3 * day, keepsAnswers: false },
    );
    return Object.assign(page, { url: address.url });
  }
  let phone = await openPage(host().address);

  const join = () =>
    until(
      `${name} joined`,
      () =>
        invite()
          .then((secret) => phone.station.join(secret, name))
          .then(
            () => true,
            () => sleep(second, false),
          ),
      20 * minute,
    );

  /** After a takeover the host has another address, and after a restore it may not know the phone. */
  async function followHost() {
    const { address } = host();
    if (address.url !== phone.url) {
      await phone.close();
      const luggage = phone.station.pack()!;
      phone = await openPage(address);
      await phone.station.unpack(luggage);
    } else if (phone.station.sync()?.connection() !== 'unknown') return;
    await join();
    counts.phoneMoves++;
  }

  /** Mostly one of the newest few, whom the desks are working on too. */
  function anyBadge() {
    const people = [...phone.station.store.copy().everyone()];
    return idBehind(pick(people.slice(-pick([8, 40, people.length], random)), random).id, log);
  }

  async function scan() {
    const { station } = phone;
    // As at a desk, the phone's time is behind the true one by the delay of a reply.
    const earliest = Date.parse(station.now()) - second;
    const note = (confirmed: Attempt) =>
      journal.push({ type: 'confirmation', ...confirmed, earliest, latest: Date.now() });
    await scanAtPhone({ station, random, log, note }, anyBadge());
  }

  let isWorking = true;
  async function work() {
    await join();
    while (isWorking) {
      await followHost();
      if (random() < 0.02) await phone.reload().then(() => counts.phoneReloads++);
      if (phone.station.door()) await scan();
      await sleep(pauseMs);
    }
  }
  const working = work();

  return {
    name,
    stop: () => ((isWorking = false), working),
    async isLevel() {
      await followHost();
      return phone.isLevelWith(await readLog(host().database.reader));
    },
    check: () => checkPhone(phone.station, host().database),
    close: () => phone.close().then(peers.close),
  };
}

export type SoakPhone = Awaited<ReturnType<typeof startSoakPhone>>;
