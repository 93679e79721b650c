import { app } from 'electron';
import { isForAttendees, type PrintDocument } from '#shared/badges/printDocument';
import { formatLocaleOf, type Language } from '#shared/messages/languages';
import { loadTranslator } from '#shared/messages/loadTranslator';
import { channels, pack } from '#shared/protocol/ipc/bridge';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { Log } from '#shared/protocol/log';
import type { StationLanguage } from '#shared/screens/appState';
import { openPeers } from '#electron/network/peers';
import { activityHandlers } from './handlers/activityHandlers';
import { deskHandlers } from './handlers/deskHandlers';
import { documentHandlers } from './handlers/documentHandlers';
import { doorHandlers } from './handlers/doorHandlers';
import { mailHandlers } from './handlers/mailHandlers';
import { organiserHandlers } from './handlers/organiserHandlers';
import { phoneHandlers } from './handlers/phoneHandlers';
import { sessionHandlers } from './handlers/sessionHandlers';
import { sourceHandlers } from './handlers/sourceHandlers';
import { createCallRouter } from './ipc/callRouter';
import { createLiveStatePublisher } from './ipc/liveStatePublisher';
import { serveIpc } from './ipc/serveIpc';
import { openLanguageSetting } from './languageSetting';
import type { LaunchArguments } from './launchArguments';
import { launchOptionsOf } from './launchOptions';
import { createPrinter } from './printing/printers';
import { createPrintWindow } from './printing/printWindow';
import { createSessionController } from './session/sessionController';
import { hubSpawner } from './session/spawnHubProcess';
import { purgeSpawner } from './session/spawnPurgeProcess';
import { createWakeLock } from './wakeLock';
import { createFileDialogs } from './window/fileDialogs';
import type { MainWindow } from './window/mainWindow';
import { openEventLibrary } from '#electron/station/library/eventLibrary';

interface Surroundings {
  home: string;
  args: LaunchArguments;
  /** The path of a file in the build. */
  bundled(file: string): string;
  log: Log;
}

/** Wires up everything behind the window, and opens the event that was open last. */
export function startApp(
  { window, windowLoaded, present, onInput }: MainWindow,
  { home, args, bundled, log }: Surroundings,
): { mayUseCamera(): boolean } {
  const hubScript = bundled('main/hubProcess.js');
  const peers = openPeers();
  const library = openEventLibrary(home);
  const language = openLanguageSetting(app.getPath('userData'), {
    languages: [...app.getPreferredSystemLanguages(), app.getLocale()],
    locale: process.platform === 'linux' ? app.getLocale() : app.getSystemLocale(),
  });
  const dialogs = createFileDialogs(window, () => loadTranslator(language.current()));
  const eventLanguage = (): Language => sessions.current().station.settings().languages.event;
  const eventLocale = (): string => formatLocaleOf(eventLanguage(), language.state().systemLocale);
  const languageOf = ({ kind }: PrintDocument): StationLanguage => ({
    ...language.state(),
    ...(isForAttendees(kind) && { chosen: eventLanguage() }),
  });
  const [printWindow, documentWindow] = [
    createPrintWindow(languageOf),
    createPrintWindow(languageOf),
  ];
  const live = createLiveStatePublisher(
    (update) => window.isDestroyed() || window.webContents.send(channels.update, pack(update)),
    () => sessions.callers(),
  );
  const sessions = createSessionController({
    home,
    launch: launchOptionsOf(args),
    language,
    library,
    live,
    hubScript,
    spawnPurge: purgeSpawner(bundled('main/purgeProcess.js')),
    peers,
    windowLoaded,
    printerFor: (preferences) => createPrinter(printWindow, preferences),
    toPdf: documentWindow.toPdf,
    eventLocale,
    present,
    keepAwake: createWakeLock('prevent-app-suspension'),
    log,
  });
  const { current } = sessions;

  const handlers: Handlers = {
    ...sessionHandlers({
      sessions,
      library,
      dialogs,
      peers,
      spawnOn: (folder) => hubSpawner(hubScript, folder, log),
    }),
    ...deskHandlers(current),
    ...doorHandlers(current, {
      dialogs,
      printWindow,
      printers: () => window.webContents.getPrintersAsync(),
    }),
    ...documentHandlers(current, {
      dialogs,
      printWindow: documentWindow,
      publish: live.publish,
      eventLocale,
    }),
    ...mailHandlers(current),
    ...activityHandlers(() => current().station, dialogs),
    ...organiserHandlers(current, dialogs, live.publish),
    ...phoneHandlers(current, { dialogs, printWindow }),
    ...sourceHandlers(() => current().station, live.publish),
  };
  serveIpc(window, createCallRouter(handlers, sessions.callers, log), live);
  sessions.resume();
  void windowLoaded.then(() =>
    log(`Foyer ${app.getVersion()} is up, on Electron ${process.versions.electron}`),
  );

  onInput(sessions.noteInput);
  app.once('will-quit', (event) => {
    event.preventDefault();
    void sessions.suspend().finally(() => app.exit());
  });
  return {
    mayUseCamera: () =>
      sessions
        .callers()
        .some((caller) => ['welcome', 'registrar', 'self-service', 'game'].includes(caller)),
  };
}
