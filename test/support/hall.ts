import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { expect, onTestFailed, onTestFinished } from 'vitest';
import { noChoices } from '#shared/imports/importOptions';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { formatJoinCode, type HubAddress, type InvitationRequest } from '#shared/protocol/joining';
import type { Role } from '#shared/protocol/roles';
import type { Clock } from '#shared/time/clock';
import { ownCertificate } from '#electron/hub/stations/certificate';
import { createSender } from '#electron/network/hubClient';
import type { Peers, Timings } from '#electron/network/peers';
import { pinOf } from '#electron/network/signatures';
import { joinHub } from '#electron/station/http/joinHub';
import { createOrganiserApi } from '#electron/station/http/organiserApi';
import type { StationOptions } from '#electron/station/station';
import { openComputer } from './computer';
import { scratchFolder } from './scratch';
import { networkDown, type Network } from './stations';
import { startTestHub, type databases } from './testHub';

/** Short, so that a test waits little. Only the time-out is long: a busy machine is no outage. */
export const quickTimings: Timings = {
  heartbeatMs: 40,
  timeoutMs: 20_000,
  lostMs: 300,
  steadyMs: 200,
};

interface Node {
  name: string;
  port(): number | undefined;
}

/** A network on loopback that can be split, and that carries no multicast unless it is told to. */
export function createLan(timings = quickTimings, network: Network = (_request, send) => send()) {
  const nodes = new Map<string, Node>();
  let sides = new Map<string, number>();
  const underWay = new Set<{ isCut(): boolean; abort(): void }>();
  const lan = {
    /** Every request that was let through. */
    sent: [] as { from: string; to: string | undefined; path: string; token: string | null }[],
    browse: (async () => []) as Peers['browse'],

    /** Those in one group reach each other. All who are not named form one more. */
    split(...groups: string[][]) {
      sides = new Map(groups.flatMap((names, side) => names.map((name) => [name, side] as const)));
      for (const request of underWay) if (request.isCut()) request.abort();
    },

    connect(node: Node): Peers {
      nodes.set(node.name, node);
      const { send, close } = createSender();
      onTestFinished(close);
      return {
        timings,
        browse: () => lan.browse(),
        async send(access, request) {
          const port = Number(new URL(access.url).port);
          const to = [...nodes.values()].find((each) => each.port() === port)?.name;
          const isCut = () => to !== undefined && sides.get(to) !== sides.get(node.name);
          if (isCut()) throw networkDown();
          lan.sent.push({ from: node.name, to, path: request.path, token: access.token });
          const cut = new AbortController();
          const entry = { isCut, abort: () => cut.abort() };
          request.signal?.addEventListener('abort', entry.abort);
          if (request.signal?.aborted) entry.abort();
          underWay.add(entry);
          return network(request, () => send(access, { ...request, signal: cut.signal })).finally(
            () => {
              underWay.delete(entry);
              request.signal?.removeEventListener('abort', entry.abort);
            },
          );
        },
      };
    },
  };
  return lan;
}

export type Lan = ReturnType<typeof createLan>;

/** A computer on that network, which can be switched off and on. Its properties follow the running app. */
export function addComputer(
  lan: Lan,
  name: string,
  parts: Omit<Parameters<typeof openComputer>[1], 'peers'> = {},
  options: Partial<StationOptions> = {},
  folder = scratchFolder(),
) {
  let isOn = true;
  const peers = lan.connect({
    name,
    port: () => (isOn ? computer?.store.state.get('sharing')?.port : undefined),
  });
  const computer = {
    ...openComputer(folder, { ...parts, peers }, options),
    name,
    peers,
    isOn: () => isOn,
    async switchOff() {
      isOn = false;
      await computer.close();
    },
    switchOn() {
      Object.assign(
        computer,
        openComputer(folder, { ...parts, peers, joined: undefined }, options),
      );
      isOn = true;
    },
    /** Who serves it: the name of the stand-in or of the host, or else its state. */
    servedBy() {
      const { state, standIn, host } = computer.connection.status();
      return state === 'online' ? (standIn ?? host?.name ?? 'server') : state;
    },
    organiser: () => createOrganiserApi(computer.http),
  };
  onTestFinished(computer.switchOff);
  onTestFailed(() => console.log(name, computer.events.slice(-8)));
  return computer;
}

export type Computer = ReturnType<typeof addComputer>;

export const homes = ['a desk', 'a server on SQLite', 'a server on PostgreSQL'] as const;

/** A hub without a screen, which keeps its address when it is switched off and on. */
export async function addServer(
  lan: Lan,
  database: (typeof databases)[number],
  clock: Clock = Date.now,
) {
  let port = 0;
  const peers = lan.connect({ name: 'server', port: () => port });
  async function start(where: Parameters<typeof startTestHub>[0]) {
    const hub = await startTestHub(where, { peers, clock });
    const certificate = await ownCertificate(hub.database);
    ({ port } = await hub.hub.listen({ host: '127.0.0.1', port, certificate }));
    return { hub, address: { url: `https://127.0.0.1:${port}`, pin: pinOf(certificate) } };
  }
  const server = {
    ...(await start(database)),
    name: 'server',
    switchOff: () => server.hub.close(),
    switchOn: async () => void Object.assign(server, await start(server.hub.place)),
  };
  return server;
}

export const guestList =
  'Name,Ticket code\nAda Quill,A-1\nBo Marsh,B-2\nCy Ferro,C-3\nDi Vrana,D-4\n';

export const importAt = (http: HubHttp, file: string) =>
  createOrganiserApi(http).importFile(
    Buffer.from(file),
    { choices: noChoices, dryRun: false },
    () => undefined,
  );

/** An event with a short list, and a script that has an organiser's token at its first hub. */
export async function openHall(
  kind: (typeof homes)[number] = 'a desk',
  timings = quickTimings,
  clock?: Clock,
) {
  const lan = createLan(timings);
  const desk = kind === 'a desk' ? addComputer(lan, 'Main desk', { clock }) : undefined;
  const server = desk
    ? undefined
    : await addServer(lan, kind === 'a server on SQLite' ? 'SQLite' : 'PostgreSQL');
  const computers = desk ? [desk] : [];
  const { send, close } = createSender();
  onTestFinished(close);

  async function addressOf(host: Computer | undefined): Promise<HubAddress> {
    if (!host) return server!.address;
    await expect.poll(() => host.deskRole.ownHub()?.sharing()).toBeTruthy();
    const { urls, pin } = host.deskRole.ownHub()!.sharing()!;
    return { url: urls[0]!, pin };
  }

  async function codeFor(request: InvitationRequest, host = desk) {
    const address = await addressOf(host);
    const { secret } = host
      ? await host.organiser().invite(request)
      : (await server!.hub.api('POST', '/invitations', request)).body;
    return formatJoinCode({ ...address, secret });
  }

  const script = await joinHub(await codeFor({ role: 'organiser' }), 'Script', {
    browse: lan.browse,
  });
  const http: HubHttp = (request) => send(script.access, request);
  await importAt(http, guestList);

  /** Until each knows every standby's key, and every standby has all that the hub has. */
  async function settle(host = desk) {
    const on = computers.filter((each) => each.isOn());
    await expect
      .poll(async () => {
        const access = { ...(await addressOf(host)), token: script.access.token };
        const get = async (path: string) =>
          JSON.parse((await send(access, { method: 'GET', path })).toString());
        const { logId, head, roster } = await get('/changes?format=2');
        const { items } = await get('/stations');
        return on
          .filter((computer) => {
            const { revoked, standby } = items.find(({ id }) => id === computer.id) ?? {};
            const isCopied = !standby || (standby.copy?.behind === 0 && !standby.isFormerHost);
            const knows = isDeepStrictEqual(
              computer.store.state.get('roster')?.standbys,
              roster.standbys,
            );
            return (
              !revoked && !(computer.isLevelWith({ id: logId, seq: head }) && isCopied && knows)
            );
          })
          .map(({ name }) => name);
      })
      .toEqual([]);
  }

  return {
    lan,
    home: (desk ?? server)!,
    desk: desk!,
    server: server!,
    script: {
      ...script,
      http,
      at: async (host: Computer) => ({ ...(await addressOf(host)), token: script.access.token }),
    },
    send,
    codeFor,
    settle,
    async join(name: string, role: Role | 'standby' = 'registrar', host = desk, clock?: Clock) {
      const request =
        role === 'standby' ? ({ role: 'registrar', standby: true } as const) : { role };
      const joined = await joinHub(await codeFor(request, host), name, { browse: lan.browse });
      const options = clock && { clocks: { wall: clock, steady: () => performance.now() } };
      computers.push(addComputer(lan, name, { joined, clock }, options));
      await settle(host);
      return computers.at(-1)!;
    },
  };
}

export type Hall = Awaited<ReturnType<typeof openHall>>;

export const servedBy = (name: string, ...computers: Computer[]) =>
  expect.poll(() => computers.map((each) => each.servedBy())).toEqual(computers.map(() => name));

export const scanAt = (computer: Computer, code: string) =>
  computer.admit(computer.directory.withKey(code)[0]!.id);

/** The names of the desks that let someone in, as a computer has them. */
export const admissionsAt = (computer: Computer, code: string) =>
  computer.directory.withKey(code)[0]?.checkIns.map(({ stationName }) => stationName);

/** Lets every computer go through several times the wait for a lost hub. */
export const waitOutLoss = () => sleep(4 * quickTimings.lostMs);
