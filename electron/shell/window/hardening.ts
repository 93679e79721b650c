import { app, session, type WebPreferences } from 'electron';
import { isAppUrl } from './appProtocol';

export const safePreferences: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  // The spelling checker would download dictionaries.
  spellcheck: false,
  devTools: import.meta.env.DEV,
};

/** Denies navigation, new windows, downloads and all permissions, except the camera when `mayUseCamera`. */
export function hardenEveryPage(mayUseCamera: () => boolean): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event) => {
      // Vite's hot reload falls back on reloading the page.
      if (!import.meta.env.DEV || event.url !== contents.getURL()) event.preventDefault();
    });
  });

  const { defaultSession } = session;
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.on('will-download', (event) => event.preventDefault());
  defaultSession.setPermissionRequestHandler((_contents, permission, grant, details) => {
    const isVideo = 'mediaTypes' in details && details.mediaTypes?.join() === 'video';
    grant(permission === 'media' && isVideo && isAppUrl(details.requestingUrl) && mayUseCamera());
  });
  defaultSession.setPermissionCheckHandler(
    (_contents, permission, _origin, { mediaType }) =>
      permission === 'media' && mediaType === 'video' && mayUseCamera(),
  );
}
