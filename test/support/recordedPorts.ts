import { Socket } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { serveOnLoopback } from '#electron/demo/loopbackServer';

const isRecorded = (port: number) => port >= 14_000 && port < 14_100;

/**
 * A stored event names the loopback ports of its hub, its shop and so on, as they were when it was recorded.
 * Until the test ends, a connection to such a port goes to the server that the test has put in its place,
 * or else to one that hangs up. The function returned takes a recorded URL and the URL that replaces it.
 */
export async function forwardRecordedPorts() {
  const portOf = (url: string) => Number(new URL(url).port);
  const hangsUp = await serveOnLoopback((_request, _body, response) => void response.destroy());
  onTestFinished(hangsUp.close);
  const targets = new Map<number, number>();
  const { connect } = Socket.prototype;
  const spy = vi.spyOn(Socket.prototype, 'connect').mockImplementation(function (...args) {
    // net.connect passes its arguments on as one array, and tls.connect one by one.
    const [options] = args.flat();
    const port = Number(options.port);
    if (isRecorded(port)) options.port = targets.get(port) ?? portOf(hangsUp.url);
    return connect.apply(this, args);
  });
  onTestFinished(() => spy.mockRestore());
  return (recorded: string, actual: string) => void targets.set(portOf(recorded), portOf(actual));
}
