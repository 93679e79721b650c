import { app, BrowserWindow, Menu, nativeTheme } from 'electron';
import type { Language } from '#shared/messages/languages';
import type { Preferences } from '#shared/screens/preferences';
import type { Log } from '#shared/protocol/log';
import { createWakeLock } from '../wakeLock';
import { menuTemplate } from './applicationMenu';
import { appOrigin } from './appProtocol';
import { safePreferences } from './hardening';

export interface MainWindow {
  window: BrowserWindow;
  /** Resolves a moment after the page has loaded, or has failed to. */
  windowLoaded: Promise<unknown>;
  /** Applies the kiosk mode, the theme and the menu's language. */
  present(preferences: Pick<Preferences, 'kiosk' | 'theme'>, language: Language): void;
  /** Lets the window close even in kiosk mode, for when the system ends the app. */
  release(): void;
  bringToFront(): void;
  /** Calls `listener` for each key, click and tap, before the page gets it. */
  onInput(listener: () => void): void;
}

const presses = ['keyDown', 'rawKeyDown', 'mouseUp', 'touchEnd'];

async function showMenu(kiosk: boolean, language: Language): Promise<void> {
  if (process.platform !== 'darwin') return;
  const { loadTranslator } = await import('#shared/messages/loadTranslator');
  const template = menuTemplate(process.platform, kiosk, await loadTranslator(language));
  Menu.setApplicationMenu(template && Menu.buildFromTemplate(template));
}

export function openMainWindow(
  { preload, icon }: { preload: string; icon: string },
  log: Log,
): MainWindow {
  const window = new BrowserWindow({
    title: app.getName(),
    width: 1360,
    height: 860,
    minWidth: 720,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12131a' : '#f5f4f1',
    webPreferences: { ...safePreferences, preload, autoplayPolicy: 'no-user-gesture-required' },
  });
  const load = (): void => {
    if (!window.isDestroyed())
      window
        .loadURL(`${appOrigin}/index.html`)
        .catch((error: unknown) => log('page not loaded', error));
  };
  const keepDisplayOn = createWakeLock('prevent-display-sleep');
  let isKiosk = false;
  let mayClose = true;
  let menu = { name: '', shown: Promise.resolve() };

  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('close', (event) => mayClose || event.preventDefault());
  window.on('leave-full-screen', () => mayClose || window.setKiosk(true));
  window.webContents.on('before-input-event', (_event, { type, key }) => {
    if (type !== 'keyDown' || !mayClose) return;
    if (key === 'F11') window.setFullScreen(!window.isFullScreen());
    if (key === 'F12' && import.meta.env.DEV) window.webContents.toggleDevTools();
  });
  // All state lives in the main process, so a crashed page can simply be reloaded.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    log(`the page ended (${reason})`);
    setTimeout(load, 500);
  });
  load();
  const windowLoaded = new Promise((resolve) =>
    window.webContents.once('did-stop-loading', () => setTimeout(resolve, 200)),
  );
  // Decoding the icon would hold up the page. On macOS it comes from the app's bundle.
  if (process.platform !== 'darwin')
    void windowLoaded.then(() => window.isDestroyed() || window.setIcon(icon));

  return {
    window,
    windowLoaded,

    present({ kiosk, theme }, language) {
      const name = `${kiosk} ${language}`;
      // Menu changes are chained, so that a slow translation load cannot replace a locked menu with
      // an unlocked one.
      if (name !== menu.name)
        menu = {
          name,
          shown: menu.shown
            .then(() => showMenu(kiosk, language))
            .catch((error: unknown) => log('no menu', error)),
        };
      nativeTheme.themeSource = theme;
      if (kiosk === isKiosk || window.isDestroyed()) return;
      isKiosk = kiosk;
      keepDisplayOn(kiosk);
      mayClose = !kiosk;

      window.setKiosk(kiosk);
    },

    release() {
      mayClose = true;
    },

    bringToFront() {
      if (window.isMinimized()) window.restore();
      window.focus();
    },

    onInput(listener) {
      window.webContents.on('input-event', (_event, { type }) => {
        if (presses.includes(type)) listener();
      });
    },
  };
}
