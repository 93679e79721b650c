import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import type { Clock } from '#shared/time/clock';
import { serveOnLoopback } from '#electron/demo/loopbackServer';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import type { StationOptions } from '#electron/station/station';
import { fixture } from './commandLine';
import { openComputer } from './computer';
import { createLan } from './hall';
import { forwardRecordedPorts } from './recordedPorts';
import { scratchFolder } from './scratch';
import { onDemand } from './sources';
import { startTestHub, type databases } from './testHub';

/** A JSON file that was recorded with a hall in fixtures/events. */
export const recordOf = (hall: string, file = 'recorded.json') =>
  JSON.parse(readFileSync(fixture(`events/${hall}/${file}`), 'utf8'));

/** A copy of a hall in fixtures/events, whose computers reach each other at their recorded addresses. */
export async function copyOfStoredHall(
  hall: string,
  clock: Clock,
  stationOptions: Partial<StationOptions> = {},
) {
  const home = scratchFolder();
  cpSync(fixture(`events/${hall}`), home, { recursive: true });
  const forward = await forwardRecordedPorts();
  const lan = createLan();

  /** Replaces a recorded server, and returns the headers of each request that it gets. */
  async function serve(recordedUrl: string, answer: string) {
    const requests: unknown[] = [];
    const server = await serveOnLoopback(({ headers }, _body, response) => {
      requests.push(headers);
      response.end(answer);
    });
    onTestFinished(server.close);
    forward(recordedUrl, server.url);
    return requests;
  }

  function open(name: 'event' | 'standby' | 'recovering' | 'kiosk') {
    const peers = lan.connect({ name, port: () => undefined });
    const computer = openComputer(path.join(home, name), { peers, clock }, stationOptions);
    onTestFinished(computer.close);
    return computer;
  }

  async function openHost() {
    const host = open('event');
    await expect.poll(() => host.deskRole.ownHub()!.sharing()).toBeTruthy();
    forward(recordOf(hall).urls.hub, host.deskRole.ownHub()!.sharing()!.urls[0]!);
    return host;
  }

  /** The hub alone: on the host's folder, or restored from the backup into a database. */
  async function openHub(where: 'folder' | (typeof databases)[number]) {
    const place = where === 'folder' ? { folder: path.join(home, 'event') } : where;
    const hub = await startTestHub(place, { clock, ...onDemand });
    if (where !== 'folder')
      await restoreBackup(path.join(home, 'backup.foyer'), hub.folder, hub.place.url);
    return hub;
  }

  return { home, forward, serve, open, openHost, openHub };
}
