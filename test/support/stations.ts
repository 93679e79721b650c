import { randomUUID } from 'node:crypto';
import { publishAttendee } from '#shared/attendees/publishedAttendee';
import type { PrintDocument } from '#shared/badges/printDocument';
import { untranslated } from '#shared/messages/untranslated';
import type { HubHttp, HubRequest } from '#shared/protocol/hubHttp';
import { FoyerError } from '#shared/protocol/problem';
import { defaultPreferences } from '#shared/screens/preferences';
import type { StationLiveState } from '#shared/screens/stationLiveState';
import { createHubClient } from '#electron/network/hubClient';
import { openStationFolder, type StationFolder } from '#electron/station/library/stationFolder';
import { startStation, type StationOptions } from '#electron/station/station';
import { spawnPurge } from './purgeProcess';

export const networkDown = () =>
  new FoyerError('unreachable', untranslated('The network is down.'));

/** Stands between a station and its real HTTP client, and may do anything to a request. */
export type Network = (request: HubRequest, send: () => ReturnType<HubHttp>) => ReturnType<HubHttp>;

export const operation = (
  type: string,
  subjectId: string,
  payload: unknown,
  at = new Date().toISOString(),
) => ({ id: randomUUID(), type, subjectId, at, payload });

/** A network on which a station hears from its hub, and its outbox stays full. */
export const onlyReceiving: Network = (request, send) =>
  request.method === 'GET' ? send() : Promise.reject(networkDown());

/** A real station on a real folder, as the app would start it. */
export function openStation(
  folderPath: string,
  enrolled: {
    url: () => string;
    token: string;
    station: StationLiveState['identity'];
    pin?: string;
  },
  options: Partial<StationOptions> = {},
) {
  const folder = openStationFolder(folderPath);
  folder.store.state.set('identity', enrolled.station);
  const client = createHubClient(() => ({
    url: enrolled.url(),
    pin: enrolled.pin ?? null,
    token: enrolled.token,
  }));
  return runStation(folder, { http: client.http, stop: client.close }, options);
}

/** A station on an open folder. Closing it stops its link, and closes the folder. */
export function runStation(
  folder: StationFolder,
  link: { http: HubHttp; stop(): unknown },
  options: Partial<StationOptions> = {},
) {
  const live: Partial<StationLiveState> = {};
  const logged: string[] = [];
  let network: Network = (_request, send) => send();

  const preferences = { ...defaultPreferences };
  const printed: PrintDocument[] = [];
  const station = startStation({
    preferences: () => preferences,
    printQueue: { add: (_title, document) => printed.push(document), dropFor: () => undefined },
    store: folder.store,
    http: (request) => network(request, () => link.http(request)),
    publish: (topic, value) => void (live[topic] = value),
    log: (event) => logged.push(event),
    spawnPurge,
    backoff: { initialMs: 5, maxMs: 40, random: Math.random },
    ...options,
  });

  function setNetwork(next: Network) {
    network = next;
    station.reconnect();
  }

  let closing: Promise<void> | undefined;
  return {
    ...station,
    live,
    logged,
    preferences,
    printed,
    folder: folder.path,
    directory: station.store.directory,
    setNetwork,
    goOffline: () => setNetwork(() => Promise.reject(networkDown())),
    goOnline: () => setNetwork((_request, send) => send()),
    admit: (id: string, overrule = false) => station.doorService.admit([id], overrule)[0]!,
    /** Moves the station to this door, and stays there. */
    pass(id: string, listId: string, direction: 'in' | 'out', overrule = false) {
      Object.assign(preferences, { listId, direction });
      return station.doorService.admit([id], overrule)[0]!;
    },
    /** The list as an export shows it, oldest first. */
    everyone: () =>
      station.store.directory
        .everyone()
        .map((each) => publishAttendee(each, station.store.settings().groups)),
    names: async () => station.store.directory.everyone().map(({ name }) => name),
    /** Whether it has sent everything, and has heard all that a hub with this log has to say. */
    isLevelWith({ id, seq }: { id: string; seq: number }) {
      const position = station.store.state.get('position');
      return (
        station.store.outbox.waitingCount() === 0 &&
        position?.logId === id &&
        position.cursor === seq &&
        position.phase === 'following' &&
        station.store.searchBacklog.wordsUpTo() === Infinity &&
        !station.store.state.get('recount')
      );
    },
    close: () => (closing ??= station.stop().then(link.stop).then(folder.close)),
  };
}

export type TestStation = ReturnType<typeof runStation>;
