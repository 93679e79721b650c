import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface LoopbackServer {
  url: string;
  /** Breaks every open connection, as a network that goes down does. */
  dropConnections(): void;
  close(): Promise<void>;
}

/** An HTTP server on loopback, whose handler gets each request's whole body. */
export async function serveOnLoopback(
  handle: (
    request: http.IncomingMessage,
    body: Buffer,
    response: http.ServerResponse,
  ) => Promise<void> | void,
): Promise<LoopbackServer> {
  const server = http.createServer((request, response) => {
    buffer(request)
      .then((body) => handle(request, body, response))
      .catch(() => response.destroy());
  });
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    dropConnections: () => server.closeAllConnections(),
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
