import path from 'node:path';
import type { Language } from '#shared/messages/languages';
import { message } from '#shared/messages/message';
import type { Caller } from '#shared/protocol/ipc/defineCall';
import type { LiveState } from '#shared/protocol/ipc/liveState';
import { explainError, FoyerError } from '#shared/protocol/problem';
import type { AppState } from '#shared/screens/appState';
import type { Preferences } from '#shared/screens/preferences';
import type { Publish } from '#shared/screens/stationLiveState';
import type { EventLibrary } from '#electron/station/library/eventLibrary';
import {
  canSetStationFileAside,
  folderHoldsEvent,
  openStationFolder,
  setStationFileAside,
  tryToClearLeftovers,
} from '#electron/station/library/stationFolder';
import type { StationStore } from '#electron/station/storage/stationStore';
import type { LiveStatePublisher } from '../ipc/liveStatePublisher';
import type { LanguageSetting } from '../languageSetting';
import type { LaunchOptions } from '../launchOptions';
import { startEventSession, type EventSession, type SessionParts } from './eventSession';

/** Which event is open, if any. There is never more than one. */
export interface SessionController {
  /** Opens what the command line names, or else what was open last time. */
  resume(): void;
  /** `prepare` writes to the station's store before the station starts. */
  open(folder: string, prepare?: (store: StationStore) => void): EventSession;
  /** Like `open`, but shows a failure on the welcome screen instead of throwing. */
  tryToOpen(folder: string): void;
  setDamageAside(): void;
  language(): Language;
  setLanguage(language: Language | null): void;
  demoFolder: string;
  /** Where a new event goes: `--data-dir` while that is empty, and else a new folder. */
  folderFor(eventName: string): string;
  current(): EventSession;
  callers(): Caller[];
  noteInput(): void;
  /** Returns to the welcome screen, also for the next start. `then` runs once the event is closed. */
  close(then?: (folder: string) => void): Promise<void>;
  /** Closes the event, but leaves it as the one to reopen at the next start. */
  suspend(): Promise<void>;
}

interface ControllerParts extends Omit<SessionParts, 'publish' | 'onPrintState' | 'onChange'> {
  home: string;
  launch: LaunchOptions;
  library: EventLibrary;
  live: LiveStatePublisher;
  language: LanguageSetting;
  present(preferences: Pick<Preferences, 'kiosk' | 'theme'>, language: Language): void;
  keepAwake(isNeeded: boolean): void;
}

export function createSessionController(parts: ControllerParts): SessionController {
  const { launch, library, language, live, log } = parts;
  // The demo has its own folder even under `--data-dir`, so that it never touches a real event.
  const demoFolder = path.join(launch.dataDir ?? parts.home, 'foyer-demo');
  let session: EventSession | undefined;
  let failure: (AppState['failure'] & { folder: string }) | null = null;
  let fromCommandLine: Partial<Preferences> = {
    mode: launch.mode,
    kiosk: launch.kiosk || undefined,
  };

  function announce(): void {
    const state: AppState = {
      language: language.state(),
      session: session?.state() ?? null,
      events: session ? [] : library.events(),
      failure,
    };
    parts.present(
      state.session?.preferences ?? { kiosk: false, theme: 'system' },
      language.current(),
    );
    parts.keepAwake(Boolean(state.session?.sharing || state.session?.standby));
    live.publish('app', state);
  }

  const onPrintState: SessionParts['onPrintState'] = ({ jobs, trouble, latestFailed }) => {
    live.publish('printerTrouble', trouble);
    live.publish('printJobs', jobs);
    live.publish('printerFailed', latestFailed);
  };

  function open(folderPath: string, prepare?: (store: StationStore) => void): EventSession {
    if (session) throw new FoyerError('conflict', message('problem.event.anotherOpen'));
    const folder = openStationFolder(folderPath);
    const demo = folder.path === demoFolder;
    tryToClearLeftovers(folder.path, log);
    try {
      prepare?.(folder.store);
      const noteInLibrary = (): void => {
        const { name, firstDay, venue } = folder.store.settings().event;
        const hosting = !folder.store.state.get('access');
        if (!demo) library.note({ folder: folder.path, name, firstDay, venue, hosting });
      };
      const publish: Publish = (topic, value) => {
        live.publish(topic, value as LiveState[typeof topic]);
        if (topic === 'settings') noteInLibrary();
      };
      live.clear();
      session = startEventSession(folder, demo, {
        ...parts,
        publish,
        onPrintState,
        onChange() {
          noteInLibrary();
          announce();
        },
      });
    } catch (error) {
      folder.close();
      throw error;
    }
    failure = null;
    try {
      if (fromCommandLine.mode ?? fromCommandLine.kiosk) session.setPreferences(fromCommandLine);
    } catch (error) {
      // `--kiosk` must still apply when the station's role forbids the `--mode`.
      log('the mode on the command line was not taken', error);
      if (fromCommandLine.kiosk) session.setPreferences({ kiosk: true });
    }
    fromCommandLine = {};
    if (!launch.dataDir) library.setLastOpen(folder.path);
    announce();
    return session;
  }

  function tryToOpen(folder: string): void {
    try {
      open(folder);
    } catch (error) {
      log('the event did not open', error);
      const explained = explainError(error);
      failure = {
        folder,
        message: explained.message,
        failureMessage: explained.userMessage,
        canSetAside: canSetStationFileAside(folder, error),
      };
      announce();
    }
  }

  async function suspend(): Promise<void> {
    const closing = session;
    session = undefined;
    await closing?.close();
  }

  return {
    demoFolder,
    open,
    tryToOpen,
    suspend,

    language: language.current,
    setLanguage(chosen) {
      language.choose(chosen);
      announce();
    },

    resume() {
      if (launch.language !== undefined) language.choose(launch.language);
      const folder = launch.demo ? demoFolder : (launch.dataDir ?? library.lastOpen());
      if (folder && (launch.demo || folderHoldsEvent(folder))) tryToOpen(folder);
      else announce();
      void parts.windowLoaded.then(() => {
        for (const known of library.folders()) tryToClearLeftovers(known, log);
      });
    },

    setDamageAside() {
      if (!failure?.canSetAside)
        throw new FoyerError('conflict', message('problem.event.noneDamaged'));
      setStationFileAside(failure.folder);
      tryToOpen(failure.folder);
    },

    folderFor: (name) =>
      launch.dataDir && !folderHoldsEvent(launch.dataDir)
        ? launch.dataDir
        : library.newFolder(name),

    current() {
      if (!session) throw new FoyerError('conflict', message('problem.event.noneOpen'));
      return session;
    },

    callers: () => session?.lock.callers() ?? ['welcome'],

    noteInput: () => session?.station.noteInput(),

    async close(then) {
      const folder = session?.folder.path;
      await suspend();
      live.clear();
      if (!launch.dataDir) library.setLastOpen(null);
      try {
        if (folder) then?.(folder);
      } finally {
        announce();
      }
    },
  };
}
