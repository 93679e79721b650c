import { importLimits } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { isLoopback, isSafeAddress } from '#shared/protocol/joining';
import { minute } from '#shared/time/clock';
import { digestOf } from '#electron/database/digest';
import type { ExternalResponse } from '../../http/externalRequest';
import { ShopFailure, type ShopClient } from '../shopClient';
import type { SourceKind } from '../source';
import { createCookieJar } from './cookieJar';
import { downloadAddressOf } from './sheetAddress';

const redirects = [301, 302, 303, 307, 308];
const maxRedirects = 10;

/**
 * Follows redirects, as Google Sheets needs. That is safe because no API key is sent. SharePoint grants
 * access to a public link by a cookie in its first redirect.
 */
async function download(
  client: ShopClient,
  first: URL,
  etag: string | undefined,
): Promise<ExternalResponse> {
  const headers = { accept: '*/*', ...(etag && { 'if-none-match': etag }) };
  const cookies = createCookieJar();
  for (let url = first, hops = 0; hops <= maxRedirects; hops++) {
    // At each step, because a shortened link leads to the viewer.
    url = downloadAddressOf(url);
    const cookie = cookies.headerFor(url);
    const response = await client.send(url, {
      headers: { ...headers, ...(cookie && { cookie }) },
      maxBytes: importLimits.bytes,
      expects: [304, ...redirects],
    });
    if (!redirects.includes(response.status)) return response;
    cookies.keep(url, response.headers.getSetCookie());
    const target = response.headers.get('location');
    if (!target || !URL.canParse(target, url.href)) break;
    url = new URL(target, url);
    if (!isSafeAddress(url.href) || isLoopback(url.hostname) !== isLoopback(first.hostname)) break;
  }
  throw new ShopFailure(message('source.failure.elsewhere', { shop: first.host }));
}

export const sheet: SourceKind = {
  name: '',
  rateLimit: { attempts: 60, window: minute },
  // The ETag is dropped and the digest kept: a file that has not changed is not imported again.
  cursorForRereading: (cursor) => cursor.replace(/ .*/, ' '),

  open: (client, { url = '' }) => ({
    async page(cursor) {
      const [, digest, etag] = /^(\S+) (.*)$/.exec(cursor ?? '') ?? [];
      const { status, bytes, headers } = await download(client, new URL(url), etag);
      if (status === 304 || digestOf(bytes) === digest) return { cursor };
      // An HTML answer is not the sheet. It is usually a sign-in page.
      if (/^\s*<(!doctype|!--|html)/i.test(bytes.toString('utf8', 0, 100)))
        throw new ShopFailure(message('source.failure.webPage'));
      return { file: bytes, cursor: `${digestOf(bytes)} ${headers.get('etag') ?? ''}` };
    },
  }),
};
