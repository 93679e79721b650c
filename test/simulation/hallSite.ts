import { onTestFinished } from 'vitest';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { formatJoinCode, type HubAddress } from '#shared/protocol/joining';
import type { Role } from '#shared/protocol/roles';
import { seededRandom } from '#shared/random/seededRandom';
import { instantOf } from '#shared/time/clock';
import { eventFolder } from '#electron/database/eventFolder';
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import { openHubDatabase } from '#electron/hub/database/openHubDatabase';
import { enrol } from '#electron/hub/stations/stationStore';
import { createSender } from '#electron/network/hubClient';
import { joinHub } from '#electron/station/http/joinHub';
import { createOrganiserApi } from '#electron/station/http/organiserApi';
import {
  addComputer,
  addServer,
  createLan,
  quickTimings,
  type Computer,
  type homes,
} from '../support/hall';
import { networkDown, type Network } from '../support/stations';
import { badNetwork } from './badNetwork';
import type { Machine } from './machine';
import { until } from './settle';
import type { Venue } from './venue';
import type { VirtualTime } from './virtualTime';

/**
 * A hall with standbys. Its stations find their way by themselves, on a network that can be split and
 * that also loses what hubs and standbys say to each other.
 */
export const withStandbys =
  (home: (typeof homes)[number], seed: number) => async (time: VirtualTime) => {
    const flaky = badNetwork(seededRandom(seed + 1));
    const lan = createLan(
      quickTimings,
      time.withoutLatency((request, send) =>
        request.path === '/hosting' ? send() : flaky(request, send),
      ),
    );
    const stationOptions = { clocks: { wall: time.hubClock, steady: time.hubClock } };
    const add = (name: string, joined?) =>
      addComputer(lan, name, { clock: time.hubClock, joined }, stationOptions);
    const server =
      home === 'a desk'
        ? undefined
        : await addServer(
            lan,
            home === 'a server on SQLite' ? 'SQLite' : 'PostgreSQL',
            time.hubClock,
          );
    const mainDesk = server ? undefined : add('Main desk');
    const sender = createSender();
    onTestFinished(sender.close);

    let current: {
      name: string;
      address: HubAddress;
      database(): HubDatabase;
      close?(): Promise<void>;
    };
    onTestFinished(() => current?.close?.());

    /** Points the script, and the checks, at the hub that runs on this computer. */
    async function useHubAt(computer: Computer | undefined) {
      await current?.close?.();
      if (!computer) return void (current = { ...server!, database: () => server!.hub.database });
      await until(`${computer.name} let others in`, () => computer.deskRole.ownHub()?.sharing());
      const { urls, pin } = computer.deskRole.ownHub()!.sharing()!;
      const database = await openHubDatabase(eventFolder(computer.folder));
      let closing: Promise<void> | undefined;
      const close = () => (closing ??= database.close());
      current = {
        name: computer.name,
        address: { url: urls[0]!, pin },
        database: () => database,
        close,
      };
    }
    await useHubAt(mainDesk);

    const now = () => instantOf(time.hubClock());
    const httpWith =
      (token: string): HubHttp =>
      (request) =>
        sender.send({ ...current.address, token }, request);
    const script = await current
      .database()
      .write((db) => enrol(db, { name: 'Script', role: 'organiser' }, now()));
    const computers = new Map<string, Computer>();

    async function join({ name, role }) {
      const request = { role, standby: name.startsWith('Standby') };
      const { secret } = await createOrganiserApi(httpWith(script.token)).invite(request);
      return add(
        name,
        await joinHub(formatJoinCode({ ...current.address, secret }), name, { browse: lan.browse }),
      );
    }

    async function startMachine(identity: { name: string; role: Role }, network: Network) {
      const computer = identity.name === mainDesk?.name ? mainDesk : await join(identity);
      computers.set(computer.name, computer);
      const link = time.withoutLatency(network);
      let isOnline = true;
      const connect = () =>
        computer.setNetwork((request, send) =>
          isOnline ? link(request, send) : Promise.reject(networkDown()),
        );
      connect();
      return {
        ...computer.store.identity(),
        station: computer,
        token: () => computer.deskRole.access()!.token!,
        isOnline: () => isOnline,
        setOnline(online: boolean) {
          isOnline = online;
          computer.reconnect();
        },
        async restart(whileClosed = () => undefined as unknown) {
          await computer.switchOff();
          await whileClosed();
          computer.switchOn();
          connect();
          if (computer.name === current.name) await useHubAt(computer);
        },
      } as Machine;
    }

    return {
      ...{ lan, server, computers, useHubAt, startMachine },
      hostName: () => current.name,
      /** So that the simulation does not hold a file open which its owner is about to put away. */
      releaseHub: () => current.close?.(),
      host: {
        httpWith,
        http: httpWith(script.token),
        database: () => current.database(),
        restart: async () => undefined,
      },
    };
  };

export type HallVenue = Venue<Awaited<ReturnType<ReturnType<typeof withStandbys>>>>;
