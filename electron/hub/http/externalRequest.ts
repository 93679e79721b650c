import { version } from '#package';

const userAgent = `Foyer/${version} (conference registration kiosk)`;

export interface ExternalResponse {
  status: number;
  headers: Headers;
  text: string;
}

/** POSTs to someone else's server. It follows no redirect, which could carry a secret elsewhere. */
export async function postExternal(
  url: string,
  request: {
    headers: Record<string, string>;
    body: string;
    signal: AbortSignal;
    maxBytes: number;
  },
): Promise<ExternalResponse> {
  const { body, signal, maxBytes } = request;
  // A connection of its own, so that a failure to connect always means that nothing was sent.
  const headers = { 'user-agent': userAgent, connection: 'close', ...request.headers };
  const response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' });
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of response.body ?? []) {
    length += chunk.length;
    if (length > maxBytes) throw new RangeError('The answer is too large.');
    chunks.push(chunk);
  }
  return {
    status: response.status,
    headers: response.headers,
    text: Buffer.concat(chunks).toString(),
  };
}

/** Whether `fetch` failed before the other side could have seen the request. */
export function neverConnected(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if (error instanceof AggregateError) return error.errors.every(neverConnected);
  const { syscall = '', code = '' } = error as NodeJS.ErrnoException;
  const isHandshake = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY|UND_ERR_CONNECT_TIMEOUT/.test(code);
  return ['connect', 'getaddrinfo'].includes(syscall) || isHandshake || neverConnected(error.cause);
}
