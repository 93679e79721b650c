import { expect, inject, onTestFinished } from 'vitest';
import { noChoices, type ImportChoices } from '#shared/imports/importOptions';
import type { Role } from '#shared/protocol/roles';
import { instantOf } from '#shared/time/clock';
import { eventFolder } from '#electron/database/eventFolder';
import { openHubDatabase } from '#electron/hub/database/openHubDatabase';
import { createHub, type HubOptions } from '#electron/hub/hub';
import { importAttendees } from '#electron/hub/imports/importAttendees';
import { enrol } from '#electron/hub/stations/stationStore';
import { readEveryAttendee, readLog } from '#electron/hub/storage/recordReads';
import { openPeers } from '#electron/network/peers';
import type { StationOptions } from '#electron/station/station';
import { createDatabase } from './postgres';
import { scratchFolder } from './scratch';
import { openStation, type TestStation } from './stations';

export const databases = ['SQLite', 'PostgreSQL'] as const;

type Where = (typeof databases)[number] | { folder: string; url?: string };

/** A real hub on loopback, which stops when the test ends. */
export async function startTestHub(where: Where = 'SQLite', options: Partial<HubOptions> = {}) {
  const place =
    typeof where === 'object'
      ? where
      : {
          folder: scratchFolder(),
          url: where === 'PostgreSQL' ? await createDatabase(inject('postgres')) : undefined,
        };
  const folder = eventFolder(place.folder);
  const database = await openHubDatabase(folder, place.url);
  const peers = openPeers();
  onTestFinished(peers.close);
  const hub = await createHub({
    database,
    peers,
    tombstoneFile: folder.tombstoneFile,
    clock: Date.now,
    log: () => undefined,
    ...options,
  });
  const { url } = await hub.listen({ host: '127.0.0.1', port: 0 });
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= hub.close().then(() => database.close()));
  onTestFinished(close);

  const enrolAs = (role: Role, name: string = role) =>
    database.write((db) => enrol(db, { role, name }, new Date().toISOString()));

  const clientFor =
    (token: string | null) =>
    async (method: string, path: string, body?: unknown, headers = {}) => {
      const isRaw = typeof body === 'string' || body instanceof Uint8Array;
      const response = await fetch(`${url}/api/v1${path}`, {
        method,
        headers: {
          'content-type': 'application/json',
          ...(token && { authorization: `Bearer ${token}` }),
          ...headers,
        },
        body: isRaw ? body : JSON.stringify(body),
      });
      const text = await response.text();
      const type = response.headers.get('content-type') ?? '';
      return {
        status: response.status,
        type,
        text,
        body: /\/(problem\+)?json/.test(type) ? JSON.parse(text) : undefined,
      };
    };

  const stations: TestStation[] = [];

  /** Waits until every station that is named, or else every one, has caught up both ways. */
  const settle = (...some: TestStation[]) =>
    expect
      .poll(async () => {
        const log = await readLog(database.reader);
        return (some.length > 0 ? some : stations).every((station) => station.isLevelWith(log));
      })
      .toBe(true);

  async function addStation(
    role: Role = 'registrar',
    name: string = role,
    stationOptions: Partial<StationOptions> = {},
  ) {
    const enrolled = { ...(await enrolAs(role, name)), url: () => url };
    const open = (path: string) => {
      const station = openStation(path, enrolled, stationOptions);
      onTestFinished(station.close);
      return station;
    };
    const station = open(scratchFolder());
    stations.push(station);
    await settle(station);
    const restart = () =>
      station.close().then(() => (stations[stations.indexOf(station)] = open(station.folder)));
    /** As staff do by typing the new address. */
    function moveTo(other: { url: string; stations: TestStation[] }) {
      enrolled.url = () => other.url;
      other.stations.push(station);
      station.goOnline();
    }
    return Object.assign(station, {
      restart,
      moveTo,
      id: enrolled.station.id,
      token: enrolled.token,
    });
  }

  return {
    url,
    hub,
    place,
    folder,
    database,
    close,
    enrolAs,
    clientFor,
    addStation,
    stations,
    settle,
    api: clientFor((await enrolAs('organiser')).token),
    as: async (role: Role) => clientFor((await enrolAs(role)).token),
    attendees: async () =>
      (await readEveryAttendee(database.reader)).filter(({ deleted }) => !deleted),
    importFile: (file: string | Buffer, choices: Partial<ImportChoices> = {}, dryRun = false) =>
      importAttendees(database, Buffer.from(file), {
        choices: { ...noChoices, ...choices },
        dryRun,
        everyRow: true,
        now: instantOf((options.clock ?? Date.now)()),
        onProgress: () => undefined,
      }),
  };
}

export type TestHub = Awaited<ReturnType<typeof startTestHub>>;
