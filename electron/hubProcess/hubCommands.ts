import { readFile } from 'node:fs/promises';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { message } from '#shared/messages/message';
import type { HostedHub, HubCommand, HubNotice, StandbyStart } from '#shared/protocol/hostedHub';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { Log } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import { instantOf, type Clock } from '#shared/time/clock';
import { removeStandbyFiles, type EventFolder } from '#electron/database/eventFolder';
import { openStationDatabase } from '#electron/database/stationDatabase';
import type { Demo } from '#electron/demo/demo';
import type { Ask, SpawnHub } from '#electron/deskRole/hubProcess';
import { inspectBackup } from '#electron/hub/backups/inspectBackup';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { startHostedHub, type RunningHub } from '#electron/hub/hostedHub';
import { hostFromCopy } from '#electron/hub/failover/takeover/hostFromCopy';
import { startStandby, type RunningStandby } from '#electron/hub/failover/startStandby';
import { stepDown } from '#electron/hub/failover/takeover/stepDown';
import { takeOver } from '#electron/hub/failover/takeover/takeOver';
import type { Peers } from '#electron/network/peers';
import { createAttendeeWebApi } from '#electron/station/attendees/attendeeWebApi';
import { createStationStore } from '#electron/station/storage/stationStore';
import { setUpCommands } from './setUpCommands';

// What a desk asks of its hub or its standby, whichever process that runs in.

export interface CommandParts {
  peers: Peers;
  clock: Clock;
  log: Log;
}

async function hostFromStation(folder: EventFolder, now: string): Promise<void> {
  const db = openStationDatabase(folder.stationFile);
  try {
    const { state, replica, identity } = createStationStore(db);
    const [eventId, station] = [state.get('position')?.eventId, identity()];
    if (!eventId || !deskRoles.includes(station.role))
      throw new FoyerError('forbidden', message('problem.takeover.noList'));
    const [records, clockOffset] = [replica.everyConfirmed(), state.get('clock')?.offset ?? 0];
    await hostFromCopy(folder, { eventId, station, records, clockOffset }, now);
  } finally {
    db.close();
  }
}

export function createHubCommands(
  folder: EventFolder,
  parts: CommandParts,
  notify: (notice: HubNotice) => void,
): HostedHub {
  const { peers, clock, log } = parts;
  let hub: RunningHub | undefined;
  let demo: Demo | undefined;
  let standby: RunningStandby | undefined;

  function running(): RunningHub {
    if (!hub) throw new FoyerError('unreachable', message('problem.hub.notRunning'));
    return hub;
  }

  const startStandbyHere = (start: StandbyStart): Promise<RunningStandby> =>
    startStandby(folder, {
      ...start,
      ...parts,
      onCurrent: () => notify({ isCurrent: true }),
      onDismissed: () => notify({ isDismissed: true }),
    });

  async function startDemoOn({ url, token }: RunningHub): Promise<Demo> {
    const { startDemo } = await import('#electron/demo/demo');
    return startDemo({
      organiser: { url, pin: null, token },
      connect(access) {
        const http: HubHttp = (request) => peers.send(access(), request);
        return { http, attendees: createAttendeeWebApi(http) };
      },
      async startStandby(start) {
        removeStandbyFiles(folder);
        return startStandbyHere(start);
      },
      onNetwork: (demoNetwork) => notify({ demoNetwork }),
      log,
    });
  }

  return {
    async start(options) {
      hub = await startHostedHub(folder, {
        ...parts,
        onSuperseded: (access) => notify({ isSuperseded: true, access }),
      });
      if (options.demo) demo = await startDemoOn(hub);
      return { url: demo?.url ?? hub.url, token: hub.token };
    },
    share: async (endpoint) => running().share(endpoint),
    backUp: async (file) => running().backUp(file),
    restore: (file) => restoreBackup(file, folder),
    setDemoNetwork: async (network) => demo?.setNetwork(network),

    startStandby: async (start) => (standby = await startStandbyHere(start)).port,
    follow: async (home) => standby?.follow(home),

    async readCalendar({ file, timeZone }) {
      const { readCalendar } = await import('#electron/station/programme/readCalendar');
      return readCalendar(await readFile(file), timeZone);
    },
    inspectBackup: async (file) => inspectBackup(file),
    ...setUpCommands(folder, clock),

    async takeOver(options) {
      const finishing = standby;
      standby = undefined;
      await finishing?.finish();
      await takeOver(folder, { ...options, now: instantOf(clock()) });
    },
    hostFromCopy: () => hostFromStation(folder, instantOf(clock())),
    stepDown: (options) => stepDown(folder, { ...options, now: clock() }),

    async stop() {
      const stopping = [demo, hub, standby];
      demo = hub = standby = undefined;
      for (const part of stopping) await part?.stop();
    },
  };
}

/**
 * Runs the commands in the caller's process, for the command line and tests, which have no screen to keep
 * responsive.
 */
export function inThisProcess(folder: EventFolder, parts: CommandParts): SpawnHub {
  return (onNotice) => {
    const commands = createHubCommands(folder, parts, onNotice);
    const queue = createTaskQueue();
    const ask = ((command: HubCommand, argument: never) =>
      queue.run<unknown>(() => commands[command](argument))) as Ask;
    return { ask, exited: new Promise(() => undefined), end: () => ask('stop') };
  };
}
