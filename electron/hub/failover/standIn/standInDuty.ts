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
import { startHeartbeat } from '#electron/network/retryLoop';
import { createStandInFile, type StandIn } from './standIn';

/** Decides when a standby stands in, and when it stops. */
export interface StandInDuty {
  state(): HostingStatus['state'];
  current(): StandIn | undefined;
  /** For when another station has lost the hub. False unless the standby has lost it too. */
  standIn(): Promise<boolean>;
  /** Runs work while no stand-in is being opened or closed. */
  inTurn: TaskQueue['run'];
  stop(): Promise<void>;
}

/** A hub that fails again soon after its return must prove itself for longer, up to four times as long. */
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
  const turns = createTaskQueue();
  // One that was standing in when it was switched off goes on.
  let current = existsSync(folder.standInFile) ? await parts.open() : undefined;
  let lastReturn = { at: -Infinity, factor: 1 };
  let factor = 1;
  let isFailing = false;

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

  const heartbeat = startHeartbeat({
    async step(signal) {
      const [home, askedAt] = [parts.home(), performance.now()];
      const status = await statusAt(peers, home, { signal });
      signal.throwIfAborted();
      hub.note(status?.state === 'hosting', askedAt);
      const standIn = current;
      if (!standIn || hub.upMs() < 0) return;
      const http: HubHttp = (request) => peers.send(home, { ...request, signal });
      await standIn.handBack(http);
      if (hub.upMs() >= factor * steadyMs) await turns.run(() => end(standIn, http));
      isFailing = false;
    },
    onFailure(error) {
      if (!isFailing) log('handing back to the hub failed', error);
      isFailing = true;
    },
    intervalMs: heartbeatMs,
  });

  return {
    state() {
      if (current) return hub.upMs() >= 0 && !isFailing ? 'handing-back' : 'standing-in';
      return hub.downMs() >= 0 ? 'ready' : 'following';
    },
    current: () => current,
    standIn: () =>
      turns.run(async () => {
        if (!current && hub.downMs() >= lostMs) await begin();
        return current !== undefined;
      }),
    inTurn: turns.run,
    async stop() {
      await heartbeat.stop();
      await turns.run(async () => current?.close());
    },
  };
}
