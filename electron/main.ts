import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import { isForAttendees, type PrintDocument } from '#shared/badges/printDocument';
import { formatLocaleOf, type Language } from '#shared/messages/languages';
import { loadTranslator } from '#shared/messages/loadTranslator';
import { channels, pack } from '#shared/protocol/ipc/bridge';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { StationLanguage } from '#shared/screens/appState';
import { openPeers } from './network/peers';
import { createFileLog } from './shell/fileLog';
import { activityHandlers } from './shell/handlers/activityHandlers';
import { deskHandlers } from './shell/handlers/deskHandlers';
import { documentHandlers } from './shell/handlers/documentHandlers';
import { doorHandlers } from './shell/handlers/doorHandlers';
import { mailHandlers } from './shell/handlers/mailHandlers';
import { organiserHandlers } from './shell/handlers/organiserHandlers';
import { phoneHandlers } from './shell/handlers/phoneHandlers';
import { sessionHandlers } from './shell/handlers/sessionHandlers';
import { sourceHandlers } from './shell/handlers/sourceHandlers';
import { createCallRouter } from './shell/ipc/callRouter';
import { createLiveStatePublisher } from './shell/ipc/liveStatePublisher';
import { serveIpc } from './shell/ipc/serveIpc';
import { openLanguageSetting } from './shell/languageSetting';
import { commandIn, parseLaunchOptions } from './shell/launchOptions';
import { createPrinter } from './shell/printing/printers';
import { createPrintWindow } from './shell/printing/printWindow';
import { profileFolder } from './shell/profileFolder';
import { createSessionController } from './shell/session/sessionController';
import { hubSpawner } from './shell/session/spawnHubProcess';
import { purgeSpawner } from './shell/session/spawnPurgeProcess';
import { createWakeLock } from './shell/wakeLock';
import { registerAppScheme, serveApp } from './shell/window/appProtocol';
import { createFileDialogs } from './shell/window/fileDialogs';
import { hardenEveryPage } from './shell/window/hardening';
import { openMainWindow } from './shell/window/mainWindow';
import { foyerHome, openEventLibrary } from './station/library/eventLibrary';

const bundled = (file: string): string =>
  path.join(path.dirname(fileURLToPath(import.meta.url)), '..', file);

const launch = parseLaunchOptions(process.argv.slice(1));
const home = foyerHome();
const log = createFileLog(home);

function start(): void {
  serveApp(bundled('renderer'));
  hardenEveryPage(() =>
    sessions
      .callers()
      .some((caller) => ['welcome', 'registrar', 'self-service', 'game'].includes(caller)),
  );
  const { window, windowLoaded, present, release, bringToFront, onInput } = openMainWindow(
    { preload: bundled('preload/preload.cjs'), icon: bundled('renderer/icon.png') },
    log,
  );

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
    launch,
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
  app.on('second-instance', bringToFront);
  window.on('closed', () => app.quit());
  app.on('before-quit', release);
  app.once('will-quit', (event) => {
    event.preventDefault();
    void sessions.suspend().finally(() => app.exit());
  });
}

function openApp(): void {
  // Electron's own handler would put a dialog in front of the queue.
  process.on('uncaughtException', (error) => log('uncaught exception', error));
  process.on('unhandledRejection', (error) => log('unhandled rejection', error));

  app.setPath('userData', profileFolder(home, launch));
  if (app.requestSingleInstanceLock()) {
    registerAppScheme();
    void app.whenReady().then(start);
  } else {
    process.stderr.write('Foyer is already open on this data folder.\n');
    app.exit();
  }
}

/**
 * Electron starts Chromium only when this module has run to its end. So a command that is awaited here
 * needs no display, and the package needs no fuse that would let it run as plain Node.
 */
async function runCommand(command: string[]): Promise<void> {
  const { runCli } = await import('./cli/runCli');
  const exitCode = await runCli(command, () => Promise.resolve(1));
  for (const stream of [process.stdout, process.stderr])
    await new Promise((resolve) => stream.write('', resolve));
  app.exit(exitCode);
}

const command = app.isPackaged ? commandIn(process.argv.slice(1)) : undefined;
if (command) await runCommand(command);
else openApp();
