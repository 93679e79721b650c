import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createHubClient } from '#electron/network/hubClient';
import { commandLine } from '../support/commandLine';
import { openStation } from '../support/stations';
import { setUpConference } from './conference';
import { crowd, csvOf, speakersAmong } from './crowd';
import { until } from './measuring';

/** The folders, hubs and stations that the benchmarks work with. */
export function openEnvironment() {
  const home = mkdtempSync(path.join(tmpdir(), 'foyer-bench-'));
  const cli = commandLine(home);
  let count = 0;
  const newFolder = () => path.join(home, `folder-${count++}`);

  function listOf(size: number) {
    const file = path.join(home, `${size}.csv`);
    if (!existsSync(file)) writeFileSync(file, csvOf(crowd(size)));
    return file;
  }

  /** Imports the tickets and the speakers, and sets up days, bookings and hand-outs. */
  async function fillEvent(size: number, folder: string, ...args: string[]) {
    const speakers = path.join(home, 'speakers.csv');
    writeFileSync(speakers, speakersAmong(crowd(size)));
    await cli.run('import', listOf(size), '--data-dir', folder, ...args);
    await cli.run('import', speakers, '--group', 'Speakers', '--data-dir', folder, ...args);
    const hub = await hubOn(folder, ...args);
    await setUpConference(hub.http);
    const { tallies } = JSON.parse(String(await hub.http({ method: 'GET', path: '/summary' })));
    if (tallies.all !== size) throw new Error(`The two groups hold ${tallies.all} people.`);
    await hub.stop();
  }

  async function eventOf(size: number) {
    const [original, copy] = [path.join(home, `event-${size}`), newFolder()];
    if (!existsSync(original)) await fillEvent(size, original);
    cpSync(original, copy, { recursive: true });
    return copy;
  }

  const hubs: Awaited<ReturnType<typeof cli.hub>>[] = [];
  process.on('exit', () => hubs.forEach((hub) => void hub.stop('SIGKILL')));

  /** A hub in a process of its own. */
  async function hubOn(folder: string, ...args: string[]) {
    const hub = await cli.hub(folder, '--backup-every', '0', ...args);
    hubs.push(hub);
    const clientWith = (token: string) =>
      createHubClient(() => ({ url: hub.url, pin: null, token })).http;
    const http = clientWith(
      await cli.run('token', '--role', 'organiser', '--data-dir', folder, ...args),
    );
    const post = async (route: string, body: unknown) =>
      JSON.parse(String(await http({ method: 'POST', path: route, body })));
    const enrol = async () => ({
      ...(await post('/join', {
        name: 'Desk',
        ...(await post('/invitations', { role: 'registrar' })),
      })),
      url: () => hub.url,
    });

    /** A station in this process, once it has the whole list. */
    async function station(enrolled?: Awaited<ReturnType<typeof enrol>>) {
      const desk = openStation(newFolder(), enrolled ?? (await enrol()));
      await until(
        () => desk.live.connection?.state === 'online' && desk.live.connection.catchingUp === null,
      );
      return desk;
    }
    return { ...hub, http, clientWith, enrol, station };
  }

  return {
    home,
    cli,
    newFolder,
    listOf,
    fillEvent,
    eventOf,
    hubOn,
    remove: () => rmSync(home, { recursive: true, force: true }),
  };
}

export type BenchEnvironment = ReturnType<typeof openEnvironment>;
