import { randomUUID } from 'node:crypto';
import { message } from '#shared/messages/message';
import type { HubAccess } from '#shared/protocol/joining';
import type { Log } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import { modesOpenTo } from '#shared/protocol/roles';
import type { SessionState } from '#shared/screens/appState';
import { defaultPreferences, type Preferences } from '#shared/screens/preferences';
import type { Trials } from '#shared/screens/readiness';
import type { Publish } from '#shared/screens/stationLiveState';
import { hour } from '#shared/time/clock';
import type { SpawnHub } from '#electron/deskRole/hubProcess';
import type { OwnHub } from '#electron/deskRole/ownHub';
import { startDeskRole, type DeskRole } from '#electron/deskRole/deskRole';
import type { Peers } from '#electron/network/peers';
import type { LetterParts } from '#electron/station/mail/letterWriter';
import { startMailer, type Mailer } from '#electron/station/mail/mailer';
import type { StationFolder } from '#electron/station/library/stationFolder';
import {
  createPrintQueue,
  type Printer,
  type PrintQueue,
  type PrintState,
} from '#electron/station/printing/printQueue';
import { createSavedJobs } from '#electron/station/printing/savedJobs';
import { startStation, type Station } from '#electron/station/station';
import type { SpawnPurge } from '#electron/station/storage/purge';
import { createStaffPin } from '#electron/station/storage/staffPin';
import { createKioskLock, type KioskLock } from './kioskLock';
import { hubSpawner } from './spawnHubProcess';

/** One open event: its station, its hub if this desk hosts, and its kiosk lock. */
export interface EventSession {
  folder: StationFolder;
  station: Station;
  printQueue: PrintQueue;
  mailer: Mailer;
  lock: KioskLock;
  /** Throws unless this desk hosts the event. */
  ownHub(): OwnHub;
  /** The address and token of the hub that this station joined. Throws if this desk hosts. */
  access(): HubAccess;
  deskRole: DeskRole;
  /** Starts another process on the event's folder. */
  spawn: SpawnHub;
  preferences(): Preferences;
  setPreferences(change: Partial<Preferences>): void;
  /** Records that the scanner, the printer or a backup has just worked, for the "Ready for doors?" page. */
  noteTrial(what: keyof Trials): void;
  state(): SessionState;
  close(): Promise<void>;
}

export interface SessionParts extends Omit<LetterParts, 'station'> {
  hubScript: string;
  spawnPurge: SpawnPurge;
  peers: Peers;
  windowLoaded: Promise<unknown>;
  publish: Publish;
  printerFor(preferences: () => Preferences): Printer;
  onPrintState(state: PrintState): void;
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
  const restored = state.get('restored') ?? false;
  if (restored) state.remove('restored');

  let chosen = { ...defaultPreferences, ...state.get('preferences') };
  const openModes = modesOpenTo(store.identity().role);

  const preferences = (): Preferences =>
    openModes.includes(chosen.mode) ? chosen : { ...chosen, mode: openModes[0] ?? chosen.mode };
  function noteTrial(what: keyof Trials): void {
    const [trials, now] = [state.get('trials'), station.now()];
    // Saved at most once an hour, so that a scan does not need a second commit.
    if (what !== 'backup' && Date.parse(now) - Date.parse(trials?.[what] ?? '') < hour) return;
    try {
      store.withoutFsync(() => state.set('trials', { ...trials, [what]: now }));
    } catch (error) {
      log('a trial was not noted', error);
    }
  }

  const printer = parts.printerFor(preferences);
  const printQueue = createPrintQueue({
    printer: {
      ...printer,
      print: (...job) => printer.print(...job).then(() => noteTrial('printer')),
    },
    saved: createSavedJobs(store.db, store.settings),
    announce: parts.onPrintState,
    log,
  });

  const spawn = hubSpawner(parts.hubScript, folder.path, log);
  const deskRole = startDeskRole({
    ...parts,
    folder,
    demo,
    spawn,
    onSwitch: () => station.reconnect(),
  });
  const station = startStation({
    store,
    http: deskRole.http,
    publish,
    preferences,
    printQueue,
    spawnPurge: parts.spawnPurge,
    log,
  });

  const mailer = startMailer({
    ...parts,
    station,
    onProgress: (progress) => publish('mailing', progress),
  });

  const lock = createKioskLock(createStaffPin(state, Date.now), preferences, onChange);

  return {
    folder,
    station,
    printQueue,
    mailer,
    lock,
    preferences,
    deskRole,
    spawn,
    noteTrial,

    ownHub() {
      const ownHub = deskRole.ownHub();
      if (!ownHub) throw new FoyerError('forbidden', message('problem.station.notHost'));
      return ownHub;
    },

    access() {
      const joined = deskRole.access();
      if (!joined) throw new FoyerError('forbidden', message('problem.station.isHost'));
      return joined;
    },

    setPreferences(change) {
      if (change.mode && !openModes.includes(change.mode)) {
        throw new FoyerError(
          'forbidden',
          message('problem.station.modeForbidden', {
            role: message(`role.${store.identity().role}`),
            mode: message(`role.${change.mode}`),
          }),
        );
      }
      const next = {
        ...chosen,
        ...Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined)),
      };
      state.set('preferences', next);
      chosen = next;
      if (change.zplAddress !== undefined) printQueue.check();
      onChange();
    },

    state: () => ({
      id,
      folder: folder.path,
      hosting: deskRole.ownHub() !== undefined,
      restored,
      standby: deskRole.standby() !== undefined,
      superseded: deskRole.ownHub()?.isSuperseded() ?? false,
      hubUrl: deskRole.access()?.url ?? null,
      sharing: deskRole.ownHub()?.sharing() ?? null,
      demoNetwork: deskRole.ownHub()?.demoNetwork() ?? null,
      preferences: preferences(),
      lock: lock.state(),
    }),

    async close() {
      printQueue.stop();
      await Promise.all([mailer.close(), station.stop(), deskRole.stop()]);
      folder.close();
    },
  };
}
