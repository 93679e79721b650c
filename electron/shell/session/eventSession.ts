import { randomUUID } from 'node:crypto';
import type { PrintDocument, PrintJob } from '#shared/badges/printDocument';
import { message } from '#shared/messages/message';
import type { Log } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import { modesOpenTo } from '#shared/protocol/roles';
import type { SessionState } from '#shared/screens/appState';
import { defaultPreferences, type Preferences } from '#shared/screens/preferences';
import type { Publish } from '#shared/screens/stationLiveState';
import { createHubClient, type HubAccess } from '#electron/station/http/hubClient';
import type { StationFolder } from '#electron/station/library/stationFolder';
import { createPrintQueue, type PrintQueue } from '#electron/station/printing/printQueue';
import { startStation, type Station } from '#electron/station/station';
import { createStaffPin } from '#electron/station/storage/staffPin';
import { startHosting, type Hosting } from './hosting';
import { createKioskLock, type KioskLock } from './kioskLock';

/** One open event: its station, its hub if it hosts one, and who is at the screen. */
export interface EventSession {
  folder: StationFolder;
  station: Station;
  printQueue: PrintQueue;
  lock: KioskLock;
  /** Throws at a station that has joined. */
  hosting(): Hosting;
  /** Throws at the hosting desk. */
  access(): HubAccess;
  setAccess(access: HubAccess): void;
  preferences(): Preferences;
  setPreferences(change: Partial<Preferences>): void;
  state(): SessionState;
  close(): Promise<void>;
}

export interface SessionParts {
  hubScript: string;
  windowLoaded: Promise<unknown>;
  publish: Publish;
  print(document: PrintDocument, printer: string | null): Promise<void>;
  onPrintJobs(jobs: PrintJob[], latestFailed: boolean): void;
  /** Something in `state()` has changed. */
  onChange(): void;
  log: Log;
}

export function startEventSession(
  folder: StationFolder,
  demo: boolean,
  parts: SessionParts,
): EventSession {
  const { publish, onChange, log } = parts;
  const { store } = folder;
  const { state } = store;
  const id = randomUUID();
  let joined = state.get('access');
  let chosen = { ...defaultPreferences, ...state.get('preferences') };
  let openModes = modesOpenTo(store.identity().role);

  const preferences = (): Preferences =>
    openModes.includes(chosen.mode) ? chosen : { ...chosen, mode: openModes[0] ?? chosen.mode };
  const printQueue = createPrintQueue(
    (document) => parts.print(document, chosen.printer),
    parts.onPrintJobs,
  );

  const client = createHubClient(() => joined ?? session.hosting().access());
  const station = startStation({ store, http: client.http, publish, preferences, printQueue, log });
  const hosting = joined
    ? undefined
    : startHosting({
        script: parts.hubScript,
        windowLoaded: parts.windowLoaded,
        folder: folder.path,
        demo,
        state,
        log,
        onChange,
        onStarted: station.reconnect,
      });

  const lock = createKioskLock(createStaffPin(state, Date.now), preferences, onChange);

  const session: EventSession = {
    folder,
    station,
    printQueue,
    lock,
    preferences,

    hosting() {
      if (!hosting) throw new FoyerError('forbidden', message('problem.station.notHost'));
      return hosting;
    },

    access() {
      if (!joined) throw new FoyerError('forbidden', message('problem.station.isHost'));
      return joined;
    },

    setAccess(access) {
      state.set('access', access);
      joined = access;
      openModes = modesOpenTo(store.identity().role);
      station.reconnect();
      onChange();
    },

    setPreferences(change) {
      if (change.mode && !openModes.includes(change.mode)) {
        throw new FoyerError(
          'forbidden',
          message('problem.station.modeForbidden', {
            role: store.identity().role,
            mode: change.mode,
          }),
        );
      }
      const next = {
        ...chosen,
        ...Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined)),
      };
      state.set('preferences', next);
      chosen = next;
      onChange();
    },

    state: () => ({
      id,
      folder: folder.path,
      hosting: hosting !== undefined,
      hubUrl: joined?.url ?? null,
      sharing: hosting?.sharing() ?? null,
      demoNetwork: hosting?.demoNetwork() ?? null,
      preferences: preferences(),
      lock: lock.state(),
    }),

    async close() {
      await Promise.all([station.stop(), hosting?.stop()]);
      client.close();
      folder.close();
    },
  };
  return session;
}
