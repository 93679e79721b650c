import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

/**
 * A port for a server that must come back on the same one after a restart. It lies below the range
 * from which the system hands out ports, so no other connection takes it in between.
 */
export function freePort(): Promise<number> {
  const port = randomInt(15_000, 30_000);
  return new Promise((resolve) => {
    const probe = createServer()
      .once('error', () => resolve(freePort()))
      .listen(port, '127.0.0.1', () => probe.close(() => resolve(port)));
  });
}
