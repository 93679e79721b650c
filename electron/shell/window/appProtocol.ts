import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { protocol, type ProtocolResponse } from 'electron';
import { contentSecurityPolicy, mediaTypes } from '#shared/protocol/pageHeaders';

const scheme = 'foyer';

/** Where pages come from: the bundle, or Vite's server while developing. */
export const appOrigin =
  (import.meta.env.DEV && process.env.ELECTRON_RENDERER_URL) || `${scheme}://app`;

export function isAppUrl(url: string): boolean {
  return url.startsWith(`${appOrigin}/`);
}

/** Must be called before the app is ready. */
export function registerAppScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme, privileges }]);
}

/** Serves the files below `root`, and no others. Resolves when the first has been served. */
export function serveApp(root: string): Promise<void> {
  async function responseTo(url: string): Promise<ProtocolResponse> {
    // No path traversal: the URL parser has resolved every "..", and the path is not percent-decoded.
    const file = path.join(root, new URL(url).pathname);
    const type = mediaTypes[path.extname(file)];
    const data = type && isAppUrl(url) ? await readFile(file).catch(() => null) : null;
    if (!type || !data) return { statusCode: 404, data: Buffer.alloc(0) };
    const headers = {
      'content-type': type,
      'content-security-policy': contentSecurityPolicy,
      'x-content-type-options': 'nosniff',
    };
    return { data, headers };
  }
  return new Promise((onServed) => {
    // Its successor, `protocol.handle`, first loads Node's whole fetch library, which the page would wait for.
    protocol.registerBufferProtocol(scheme, ({ url }, respond) => {
      void responseTo(url).then(respond).then(onServed);
    });
  });
}
