import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import { channels } from '#shared/protocol/ipc/bridge';
import type { Handlers } from '#shared/protocol/ipc/calls';
import { createFileLog } from './shell/fileLog';
import { deskHandlers } from './shell/handlers/deskHandlers';
import { doorHandlers } from './shell/handlers/doorHandlers';
import { loungeHandlers } from './shell/handlers/loungeHandlers';
import { organiserHandlers } from './shell/handlers/organiserHandlers';
import { sessionHandlers } from './shell/handlers/sessionHandlers';
import { createCallRouter } from './shell/ipc/callRouter';
import { createNewsDesk } from './shell/ipc/newsDesk';
import { serveIpc } from './shell/ipc/serveIpc';
import { parseLaunchOptions } from './shell/launchOptions';
import { createPrintWindow } from './shell/printing/printWindow';
import { profileFolder } from './shell/profileFolder';
import { restoreInProcess } from './shell/session/hubSupervisor';
import { createSessionKeeper } from './shell/session/sessionKeeper';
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
      .some((caller) => caller === 'registrar' || caller === 'self-service' || caller === 'game'),
  );
  const { window, screenIsUp, present, release, bringToFront } = openMainWindow(
    { preload: bundled('preload/preload.cjs'), icon: bundled('renderer/icon.png') },
    log,
  );

  const hubScript = bundled('main/hubProcess.js');
  const library = openEventLibrary(home);
  const dialogs = createFileDialogs(window);
  const printWindow = createPrintWindow();
  const news = createNewsDesk(
    (bulletin) => window.isDestroyed() || window.webContents.send(channels.news, bulletin),
    () => sessions.callers(),
  );
  const sessions = createSessionKeeper({
    home,
    launch,
    library,
    news,
    hubScript,
    screenIsUp,
    print: printWindow.print,
    present,
    log,
  });
  const { current } = sessions;

  const handlers: Handlers = {
    ...sessionHandlers({
      sessions,
      library,
      dialogs,
      restore: (folder, file) => restoreInProcess({ script: hubScript, folder, log }, file),
    }),
    ...deskHandlers(current),
    ...doorHandlers(current, {
      dialogs,
      printWindow,
      printers: () => window.webContents.getPrintersAsync(),
    }),
    ...loungeHandlers(() => current().station, dialogs),
    ...organiserHandlers(current, dialogs, news.publish),
  };
  serveIpc(window, createCallRouter(handlers, sessions.callers, log), news);
  sessions.resume();
  void screenIsUp.then(() =>
    log(`Foyer ${app.getVersion()} is up, on Electron ${process.versions.electron}`),
  );

  app.on('second-instance', bringToFront);
  window.on('closed', () => app.quit());
  app.on('before-quit', release);
  app.once('will-quit', (event) => {
    event.preventDefault();
    void sessions.suspend().finally(() => app.exit());
  });
}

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
