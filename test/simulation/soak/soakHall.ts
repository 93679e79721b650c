import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '#shared/random/seededRandom';
import { minute } from '#shared/time/clock';
import { withStationStore } from '#electron/cli/eventOptions';
import { eventFolder } from '#electron/database/eventFolder';
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import { openHubDatabase } from '#electron/hub/database/openHubDatabase';
import { ownCertificate } from '#electron/hub/stations/certificate';
import { readLog, type LogRow } from '#electron/hub/storage/recordReads';
import { pinOf } from '#electron/network/signatures';
import { commandLine } from '../../support/commandLine';
import { freePort } from '../../support/freePort';
import { until } from '../settle';

const kinds = [
  ['--role', 'organiser'],
  ['--standby'],
  ['--standby'],
  ['--role', 'self-service'],
  ['--role', 'game'],
];

/** Starts this script again as a station, which works until it is killed. */
function spawnStation(options: object) {
  const child = fork(process.argv[1]!, ['station', JSON.stringify(options)]);
  const exited = once(child, 'exit').then(([code]) => {
    if (code !== null) throw new Error('A station ended by itself.');
  });
  return {
    tell: (ports: string[]) => child.send(ports, () => undefined),
    kill: () => (child.kill('SIGKILL'), exited),
  };
}

/** A hub and five stations, two of them standbys. Each is a process, and joined by the command line. */
export async function openSoakHall(home: string, random: Random) {
  const foyer = commandLine(home);
  const hubFolder = path.join(home, 'hub');
  const port = String(await freePort());
  const startHub = () => foyer.hub(hubFolder, '--tls', '--port', port, '--backup-every', '0');
  let hub = await startHub();
  process.on('exit', () => void hub.stop('SIGKILL'));
  const folders = kinds.map((_, index) => path.join(home, `station ${index + 1}`));
  const running: ReturnType<typeof spawnStation>[] = [];
  let cutOff = folders.map((): string[] => []);
  let badges: string[] = [];

  const spawn = (index: number) =>
    spawnStation({
      folder: folders[index],
      badges,
      cutOff: cutOff[index],
      seed: Math.floor(random() * 2 ** 31),
    });
  const portOf = (folder: string) =>
    String(withStationStore(eventFolder(folder), ({ state }) => state.get('sharing')?.port));

  return {
    ...{ foyer, hubFolder, folders },
    standbys: [1, 2],
    killHub: () => hub.stop('SIGKILL'),
    startHub: async () => void (hub = await startHub()),

    async openDoors(soldBadges: string[]) {
      badges = soldBadges;
      for (const [index, kind] of kinds.entries()) {
        const code = await foyer.run('invite', ...kind, '--url', hub.url, '--data-dir', hubFolder);
        await foyer.run(
          'join',
          code,
          '--name',
          path.basename(folders[index]!),
          '--data-dir',
          folders[index]!,
        );
      }
      running.push(...folders.map((_, index) => spawn(index)));
    },
    restartStation: async (index: number) =>
      void (running[index] = await running[index]!.kill().then(() => spawn(index))),
    killStations: () => Promise.all(running.map(({ kill }) => kill())),

    /** The ports that this station cannot reach, nor a phone that stands beside it. */
    cutOffAt: (index: number) => cutOff[index]!,

    /** These stations reach only each other. With none, the network is whole. */
    split(apart: number[]) {
      const ports = (isApart: boolean) =>
        folders.filter((_, index) => apart.includes(index) === isApart).map(portOf);
      cutOff = folders.map((_, index) =>
        apart.includes(index) ? [port, ...ports(false)] : ports(true),
      );
      running.forEach(({ tell }, index) => tell(cutOff[index]!));
    },

    /** Opens the database of the one hub, once there is just one that has not handed over. */
    async findHost() {
      let hosts: { folder: string; database: HubDatabase; log: LogRow }[] = [];
      await until(
        'one hub was left',
        async () => {
          await sleep(500);
          // A desk's file is about to be put away, unless it is the only one.
          const desks = folders.filter((folder) => existsSync(eventFolder(folder).hubFile));
          hosts = [];
          for (const folder of desks.length > 1 ? [] : [hubFolder, ...desks]) {
            const database = await openHubDatabase(eventFolder(folder));
            hosts.push({ folder, database, log: await readLog(database.reader) });
          }
          const left = hosts.filter(({ log }) => log.state !== 'handed-over');
          const isSettled = left.length === 1 && left[0]!.log.state === 'hosting';
          await Promise.all(
            hosts
              .filter((host) => !isSettled || host !== left[0])
              .map(({ database }) => database.close()),
          );
          hosts = left;
          return isSettled;
        },
        20 * minute,
      );
      const { folder, database } = hosts[0]!;
      const url = `https://127.0.0.1:${folder === hubFolder ? port : portOf(folder)}`;
      return { database, address: { url, pin: pinOf(await ownCertificate(database)) } };
    },
  };
}
