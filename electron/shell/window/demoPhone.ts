import { randomUUID } from 'node:crypto';
import { BrowserWindow } from 'electron';
import { safePreferences } from './hardening';

/** Opens the phones' page in a window of a phone's size. Each is a new phone, whose data goes when it is closed. */
export async function openDemoPhone(link: string): Promise<void> {
  const window = new BrowserWindow({
    width: 390,
    height: 760,
    useContentSize: true,
    webPreferences: { ...safePreferences, partition: randomUUID() },
  });
  const { webContents } = window;
  const isAllowed = (permission: string): boolean =>
    ['media', 'screen-wake-lock'].includes(permission);
  webContents.session.setPermissionRequestHandler((_contents, permission, grant) =>
    grant(isAllowed(permission)),
  );
  webContents.session.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  // Electron has no dialog for the page's warning about unsent scans, and would keep the window open in silence.
  webContents.on('will-prevent-unload', (event) => event.preventDefault());
  await window.loadURL(link);
}
