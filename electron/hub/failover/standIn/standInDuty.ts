import { existsSync } from 'node:fs';
import { createTaskQueue, type TaskQueue } from '#shared/limits/taskQueue';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { HubAccess } from '#shared/protocol/joining';
import type { Log } from '#shared/protocol/log';
import type { HostingStatus } from '#shared/protocol/takeover';
import { minute } from '#shared/time/clock';
import type { EventFolder } from '#electron/database/eventFolder';
import { removeSqliteFile } from '#electron/database/sqliteFiles';
import { statusAt, type Peers } from '#electron/network/peers';
import { createReachability } from '#electron/network/reachability';
import { startJob } from '#electron/network/repeatingJob';
import { createStandInFile, type StandIn } from './standIn';

/** Decides when a standby stands in, and when it stops. */
export interface StandInDuty {
  state(): HostingStatus['state'];
  current(): StandIn | undefined;
  /** Starts standing in, because a station has lost the hub. False if this standby has not lost it too. */
  standIn(): Promise<boolean>;
  /** Runs work while no stand-in is being opened or closed. */
  runExclusively: TaskQueue['run'];
  stop(): Promise<void>;
}

/** A hub that fails again soon after its return must then stay up for longer before the stand-in ends. */
const relapse = { withinMs: 10 * minute, maxFactor: 4 };

export async function startStandInDuty(parts: {
  folder: EventFolder;
  peers: Pick<Peers, 'send' | 'timings'>;
  home(): HubAccess;
  open(): Promise<StandIn>;
  log: Log;
}): Promise<StandInDuty> {
  const { folder, peers, log } = parts;
  const { lostMs, steadyMs, heartbeatMs } = peers.timings;
  const hub = createReachability();
  const queue = createTaskQueue();
  // A standby that was switched off while it stood in carries on standing in.
  let current = existsSync(folder.standInFile) ? await parts.open() : undefined;
  let lastReturn = { at: -Infinity, factor: 1 };
  let factor = 1;
  let isHandBackFailing = false;

  async function begin(): Promise<void> {
    if (!existsSync(folder.standInFile)) await createStandInFile(folder);
    current = await parts.open();
    const isRelapse = performance.now() - lastReturn.at < relapse.withinMs;
    factor = isRelapse ? Math.min(relapse.maxFactor, 2 * lastReturn.factor) : 1;
    log('standing in for the hub');
  }

  async function end(standIn: StandIn, http: HubHttp): Promise<void> {
    await standIn.finish(http);
    current = undefined;
    await standIn.close();
    removeSqliteFile(folder.standInFile);
    lastReturn = { at: performance.now(), factor };
    log('the hub is back, and has everything');
  }

  async function checkHub(signal: AbortSignal): Promise<void> {
    const [home, askedAt] = [parts.home(), performance.now()];
    const status = await statusAt(peers, home, { signal });
    signal.throwIfAborted();
    hub.note(status?.state === 'hosting', askedAt);
    const standIn = current;
    if (!standIn || hub.upMs() < 0) return;
    const http: HubHttp = (request) => peers.send(home, { ...request, signal });
    try {
      await standIn.handBack(http);
      if (hub.upMs() >= factor * steadyMs) await queue.run(() => end(standIn, http));
      isHandBackFailing = false;
    } catch (error) {
      isHandBackFailing = true;
      throw error;
    }
  }
  const job = startJob({ name: 'handing back to the hub', intervalMs: heartbeatMs, log }, checkHub);

  return {
    state() {
      if (current) return hub.upMs() >= 0 && !isHandBackFailing ? 'handing-back' : 'standing-in';
      return hub.downMs() >= 0 ? 'ready' : 'following';
    },
    current: () => current,
    standIn: () =>
      queue.run(async () => {
        if (!current && hub.downMs() >= lostMs) await begin();
        return current !== undefined;
      }),
    runExclusively: queue.run,
    async stop() {
      await job.stop();
      await queue.run(async () => current?.close());
    },
  };
}
