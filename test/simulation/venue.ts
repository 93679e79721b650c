import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import type { Role } from '#shared/protocol/roles';
import { pick, seededRandom } from '#shared/random/seededRandom';
import type { Network } from '../support/stations';
import { act } from './act';
import type { Action } from './actions/action';
import { badNetwork } from './badNetwork';
import { startCabCompany } from './cabCompany';
import { startHost, type Host } from './host';
import type { Claim, Confirmation, Journal } from './journal';
import { startMachine, type Machine } from './machine';
import { startPhone } from './phone';
import { areLevel, until } from './settle';
import { setUpEvent } from './setUpEvent';
import { createTicketShop } from './ticketShop';
import { createVirtualTime, type VirtualTime } from './virtualTime';

/** Where a day takes place: its hub, and how a station comes to be there. */
export interface Site {
  host: Pick<Host, 'http' | 'httpWith' | 'database' | 'restart'>;
  startMachine(identity: { name: string; role: Role }, network: Network): Promise<Machine>;
}

/** One hub, wherever a restore puts it, whose address every station is told. */
export const withOneHub = (database: 'SQLite' | 'PostgreSQL') => async (time: VirtualTime) => {
  const host = await startHost(database, time.hubClock);
  return {
    host,
    startMachine: (identity, network: Network) => startMachine(identity, { host, time, network }),
  };
};

/** A hub, its stations and the world around them, with a journal of all that is confirmed there. */
export async function openVenue<S extends Site>(
  openSite: (time: VirtualTime) => Promise<S>,
  seed: number,
) {
  const random = seededRandom(seed);
  /** Numbers of its own for whatever uses more or fewer of them as the timing falls. */
  const fork = () => seededRandom(random() * 2 ** 32);
  const time = createVirtualTime();
  const site = await openSite(time);
  const host: S['host'] = site.host;
  const cabs = await startCabCompany();
  onTestFinished(cabs.close);
  const shop = createTicketShop(fork(), { hasCodes: seed % 2 === 1 });
  const journal: Journal = [];
  const machines: Machine[] = [];
  const stragglers = new Set<Promise<unknown>>();

  function note(confirmed: Pick<Confirmation, 'by' | 'saw' | 'claims'>) {
    const [earliest, latest] = [time.now - time.doubtMs, time.now];
    journal.push({ type: 'confirmation', ...confirmed, earliest, latest });
  }

  async function callHub(call: () => Promise<Claim[]>) {
    time.tick();
    const claims = await call();
    note({ by: 'hub', saw: [], claims });
    return claims;
  }

  function importNewerList(sales = 4) {
    shop.trade(sales);
    return callHub(() => shop.importAt(host.http, host.database()));
  }

  await callHub(() => setUpEvent(host.http, cabs.url));
  const badges = [...new Set((await importNewerList(12)).map(({ subject }) => subject))];

  const phone = await startPhone({ host, time, random: seededRandom(seed + 2), badges, note });

  async function actAt({ station }: Machine, action?: Action, cast?: string[]) {
    const confirmed = await act({ station, random: fork(), badges, cast }, { action });
    if (confirmed) note(confirmed);
    return confirmed;
  }

  /** Brings machines online, and waits until they are level with the hub and know its time. */
  async function settle(some = machines) {
    for (const machine of some) machine.setOnline(true);
    if (some === machines) await phone.settle();
    const stations = some.map(({ station }) => station);
    await until(
      `${some.map(({ name }) => name).join(', ')} caught up`,
      async () =>
        (await areLevel(host.database(), stations)) &&
        stations.every((station) => Date.parse(station.now()) === time.hubClock()),
    );
  }

  return {
    ...{ random, time, site, host, cabs, journal, machines, phone, stragglers },
    ...{ callHub, importNewerList, actAt, settle },
    /** Stations that have been revoked, with the tokens that they had. */
    revoked: [] as Machine[],

    desks: () => machines.filter(({ role }) => role === 'registrar' || role === 'organiser'),

    async addMachine(name: string, role: Role) {
      const network = badNetwork(fork(), stragglers);
      const machine = await site.startMachine({ name, role }, network);
      machines.push(machine);
      await settle([machine]);
      return machine;
    },

    /** So many deeds, one after another, while the stations send and receive as they can. */
    async work(deeds: number, among = machines) {
      for (let done = 0; done < deeds; done++) {
        time.tick();
        await actAt(pick(among, random));
        if (random() < 0.3) await sleep(1);
      }
      if (among === machines) await phone.work();
    },
  };
}

export type Venue<S extends Site = Site & { host: Host }> = Awaited<
  ReturnType<typeof openVenue<S>>
>;
