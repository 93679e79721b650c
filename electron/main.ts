// Everything that this file imports is loaded before the window opens, so it imports little. The rest of
// the app is loaded while Chromium starts the page's process. A V8 code cache for that rest is not worth
// its upkeep: most of the time goes to running the modules, not to compiling them.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, Menu } from 'electron';
import { createFileLog } from './shell/fileLog';
import { commandIn, readLaunchArguments } from './shell/launchArguments';
import { profileFolder } from './shell/profileFolder';
import { registerAppScheme, serveApp } from './shell/window/appProtocol';
import { hardenEveryPage } from './shell/window/hardening';
import { openMainWindow } from './shell/window/mainWindow';
import { foyerHome } from './station/library/foyerHome';

const bundled = (file: string): string =>
  path.join(path.dirname(fileURLToPath(import.meta.url)), '..', file);

const args = readLaunchArguments(process.argv.slice(1));
const home = foyerHome();
const log = createFileLog(home);

async function start(): Promise<void> {
  let running = { mayUseCamera: () => false };
  const pageServed = serveApp(bundled('renderer'));
  hardenEveryPage(() => running.mayUseCamera());
  const main = openMainWindow(
    { preload: bundled('preload/preload.cjs'), icon: bundled('renderer/icon.png') },
    log,
  );
  app.on('second-instance', main.bringToFront);
  app.on('before-quit', main.release);
  main.window.on('closed', () => app.quit());

  // Chromium starts the page's process only once it has the page, which comes from this thread.
  await Promise.race([pageServed, main.windowLoaded]);
  const { startApp } = await import('./shell/startApp');
  if (!main.window.isDestroyed()) running = startApp(main, { home, args, bundled, log });
}

function openApp(): void {
  // Electron's own handler would put a dialog in front of the queue.
  process.on('uncaughtException', (error) => log('uncaught exception', error));
  process.on('unhandledRejection', (error) => log('unhandled rejection', error));

  app.setPath('userData', profileFolder(home, args));
  if (app.requestSingleInstanceLock()) {
    registerAppScheme();
    // Before the app is ready, or Electron builds its default menu first.
    Menu.setApplicationMenu(null);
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
