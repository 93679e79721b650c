import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import { message } from '#shared/messages/message';
import { FoyerError, hasCode, messageOf } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';
import { hostInUrl } from '#electron/network/networkAddresses';
import type { Certificate } from '#electron/network/signatures';

export interface Endpoint {
  host: string;
  /** Port 0 picks a free port. */
  port: number;
  certificate?: Certificate;
  /** Stations and standbys are not told of such a listener. */
  isForPhones?: boolean;
}

export interface Listener {
  url: string;
  port: number;
  /** Lets the requests under way finish, but not for longer than `timeoutMs`. */
  close(timeoutMs?: number): Promise<void>;
}

function createHttpServer(handler: http.RequestListener, certificate?: Certificate): http.Server {
  try {
    return certificate ? https.createServer(certificate, handler) : http.createServer(handler);
  } catch (cause) {
    const reason = message('problem.hub.badCertificate', { reason: messageOf(cause) });
    throw new FoyerError('invalid', reason, { cause });
  }
}

export async function listen(handler: http.RequestListener, endpoint: Endpoint): Promise<Listener> {
  const { host, certificate } = endpoint;
  const server = createHttpServer(handler, certificate);
  // Longer than a load balancer's usual minute, so that it is never the hub that hangs up first.
  server.keepAliveTimeout = 72 * second;
  try {
    await once(server.listen(endpoint.port, host), 'listening');
  } catch (cause) {
    const inUse = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const address = `${host}:${endpoint.port}`;
    const reason = inUse
      ? message('problem.hub.portInUse', { address })
      : message('problem.hub.cannotListen', { address, reason: messageOf(cause) });
    throw new FoyerError('conflict', reason, { cause });
  }

  const { port } = server.address() as AddressInfo;
  return {
    port,
    url: `${certificate ? 'https' : 'http'}://${hostInUrl(host)}:${port}`,
    async close(timeoutMs = 5 * second) {
      const sweeper = setInterval(() => server.closeIdleConnections(), 20);
      const deadline = setTimeout(() => server.closeAllConnections(), timeoutMs);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweeper);
      clearTimeout(deadline);
    },
  };
}

/** Listens on another port if this one is taken. Stations then find it by its announcement. */
export function onAnyPort(
  start: (endpoint: Endpoint) => Promise<Listener>,
  endpoint: Endpoint,
): Promise<Listener> {
  return start(endpoint).catch((error: unknown) => {
    if (!hasCode(error, 'conflict')) throw error;
    return start({ ...endpoint, port: 0 });
  });
}
