import { setTimeout as sleep } from 'node:timers/promises';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { HubAccess } from '#shared/protocol/joining';
import type { Log } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import { defaultPreferences } from '#shared/screens/preferences';
import { eventFolder } from '#electron/database/eventFolder';
import type { Ask } from '#electron/deskRole/hubProcess';
import { askToStandBy } from '#electron/deskRole/standbyProcess';
import { inThisProcess } from '#electron/hubProcess/hubCommands';
import type { Peers } from '#electron/network/peers';
import type { StationFolder } from '#electron/station/library/stationFolder';
import { startStation } from '#electron/station/station';
import type { StationStore } from '#electron/station/storage/stationStore';

const ignore = (): void => undefined;

/** Runs a station until its outbox is empty and its replica is current. Throws if the hub is unreachable. */
export async function syncStation(store: StationStore, http: HubHttp): Promise<void> {
  const station = startStation({
    ...{ store, http, publish: ignore, log: ignore },
    preferences: () => defaultPreferences,
    printQueue: { add: ignore, dropFor: ignore },
  });
  try {
    for (; ; await sleep(20)) {
      const { state, reasonMessage, waiting, catchingUp } = station.connection.status();
      if (reasonMessage) throw new FoyerError('unreachable', reasonMessage);
      const { phase, cursor, completeUpTo } = store.state.get('position') ?? {};
      // Does not wait for the search index, which the app builds when it next opens.
      const isCopied =
        catchingUp === null ||
        (store.searchBacklog.wordsUpTo() !== Infinity && cursor === completeUpTo);
      if (state === 'online' && isCopied && phase === 'following' && waiting === 0) return;
    }
  } finally {
    await station.stop();
  }
}

/** Starts the desk's standby in this process, does one piece of work with it, and stops it. */
export async function withStandby(
  { path: folder, store }: StationFolder,
  peers: Peers,
  work: (standby: { ask: Ask; current: Promise<void> }) => Promise<void>,
): Promise<void> {
  const [{ id }, home] = [store.identity(), store.state.get('access') as HubAccess];
  let settle: { resolve(): void; reject(error: unknown): void };
  const current = new Promise<void>((resolve, reject) => (settle = { resolve, reject }));
  current.catch(ignore);
  const log: Log = (_event, error) => error && settle.reject(error);
  const child = inThisProcess(eventFolder(folder), { peers, clock: Date.now, log })(
    (notice) => 'isCurrent' in notice && settle.resolve(),
  );
  try {
    await askToStandBy(child.ask, store.state, id, home);
    await work({ ask: child.ask, current });
  } finally {
    await child.end();
  }
}

export const isStandby = ({ state, identity }: StationStore): boolean =>
  state.get('roster')?.standbys.some(({ id }) => id === identity().id) ?? false;
