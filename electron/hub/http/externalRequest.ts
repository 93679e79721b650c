import type { Dispatcher } from 'undici';
import { isLoopback } from '#shared/protocol/joining';
import { isUntrustedCertificate } from '#shared/protocol/untrustedCertificate';
import { trustedAuthorities } from '#electron/network/authorities';
import { version } from '#package';

const userAgent = `Foyer/${version} (conference registration kiosk)`;

export interface ExternalRequest {
  method?: 'GET' | 'POST' | 'DELETE';
  headers: Record<string, string>;
  body?: string;
  signal: AbortSignal;
  maxBytes: number;
}

export interface ExternalResponse {
  status: number;
  headers: Pick<Headers, 'get' | 'getSetCookie'>;
  bytes: Buffer;
  text: string;
}

/** Follows `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`, which Node's own `fetch` does not. */
async function dispatcherFor(url: string): Promise<Dispatcher> {
  const { Agent, EnvHttpProxyAgent } = await import('undici');
  const tls = url.startsWith('https:') ? { secureContext: trustedAuthorities() } : {};
  // A loopback address bypasses the proxy, where it would mean the proxy's own machine.
  if (isLoopback(new URL(url).hostname)) return new Agent({ connect: tls });
  return new EnvHttpProxyAgent({ connect: tls, requestTls: tls, proxyTls: tls });
}

/** Asks someone else's server. It follows no redirect, which could carry a secret elsewhere. */
export async function requestExternal(
  url: string,
  request: ExternalRequest,
): Promise<ExternalResponse> {
  const { method = 'POST', body, signal, maxBytes } = request;
  const { fetch } = await import('undici');
  // A connection of its own, so that a failure to connect always means that nothing was sent.
  const dispatcher = await dispatcherFor(url);
  try {
    const headers = { 'user-agent': userAgent, ...request.headers };
    const response = await fetch(url, {
      method,
      headers,
      body,
      signal,
      dispatcher,
      redirect: 'manual',
    });
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of response.body ?? []) {
      length += chunk.length;
      if (length > maxBytes) throw new RangeError('The answer is too large.');
      chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks);
    return { status: response.status, headers: response.headers, bytes, text: bytes.toString() };
  } finally {
    await dispatcher.destroy();
  }
}

/** Whether a request failed before the other side could have seen it. */
export function neverConnected(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if (error instanceof AggregateError) return error.errors.every(neverConnected);
  const { syscall = '', code = '' } = error as NodeJS.ErrnoException;
  return (
    ['connect', 'getaddrinfo'].includes(syscall) ||
    code === 'UND_ERR_CONNECT_TIMEOUT' ||
    error.message.startsWith('Proxy response') ||
    isUntrustedCertificate(error) ||
    neverConnected(error.cause)
  );
}
