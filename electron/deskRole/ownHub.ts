import { createTaskQueue } from '#shared/limits/taskQueue';
import type { HubNotice } from '#shared/protocol/hostedHub';
import { defaultHubPort, type HubAccess } from '#shared/protocol/joining';
import type { Log } from '#shared/protocol/log';
import type { DemoNetwork, Sharing } from '#shared/screens/appState';
import { shareHost } from '#electron/network/networkAddresses';
import type { StationState } from '#electron/station/storage/stationState';
import { runOnce, type SpawnHub } from './hubProcess';
import { superviseHub, type HubSupervisor } from './hubSupervisor';

/** What a desk can do because the hub is its own. */
export interface OwnHub {
  access(): Promise<HubAccess>;
  sharing(): Sharing | null;
  share(on: boolean): Promise<void>;
  isSuperseded(): boolean;
  demoNetwork(): DemoNetwork | null;
  setDemoNetwork(network: DemoNetwork): Promise<void>;
  backUp(file: string): Promise<void>;
  restore(file: string): Promise<void>;
  stop(): Promise<void>;
}

/** What a desk's hub and its standby both need. */
export interface ProcessOptions {
  spawn: SpawnHub;
  windowLoaded: Promise<unknown>;
  state: StationState;
  log: Log;
}

export function startOwnHub(
  options: ProcessOptions & {
    demo: boolean;
    onStarted(): void;
    /** A new host has all that this hub knew, and is to be reached like this. */
    onHandedOver(access: HubAccess): void;
    onChange(): void;
  },
): OwnHub {
  const { state, demo, log, onChange } = options;
  let sharing: Sharing | null = null;
  let isSuperseded = false;
  let demoNetwork: DemoNetwork | null = demo ? 'good' : null;

  async function share(on: boolean): Promise<void> {
    const port = state.get('sharing')?.port ?? defaultHubPort;
    sharing = await hub.ask('share', on ? { host: shareHost(), port } : null);
    state.set('sharing', { on, port: sharing?.port ?? port });
    onChange();
  }
  const shareAgain = (): void =>
    void share(true).catch((error: unknown) => log('sharing failed', error));

  function onNotice(notice: HubNotice): void {
    if ('demoNetwork' in notice) demoNetwork = notice.demoNetwork;
    if ('isSuperseded' in notice) {
      isSuperseded = true;
      if (notice.access) options.onHandedOver(notice.access);
      // The new host has to reach this one.
      else if (!state.get('sharing')?.on) shareAgain();
    }
    onChange();
  }

  const supervise = (): HubSupervisor<HubAccess> =>
    superviseHub({
      ...options,
      spawn() {
        isSuperseded = false;
        return options.spawn(onNotice);
      },
      start: async (ask) => ({ ...(await ask('start', { demo })), pin: null }),
      onStarted() {
        if (demo) onNotice({ demoNetwork: 'good' });
        if (state.get('sharing')?.on) shareAgain();
        options.onStarted();
      },
    });
  let hub = supervise();
  const restores = createTaskQueue();

  return {
    access: () => hub.started(),
    sharing: () => sharing,
    share,
    isSuperseded: () => isSuperseded,
    demoNetwork: () => demoNetwork,
    setDemoNetwork: (network) => hub.ask('setDemoNetwork', network),
    backUp: (file) => hub.ask('backUp', file),
    // Stopped first, since a damaged database has to be moved out of the way.
    restore: (file) =>
      restores.run(() =>
        hub
          .stop()
          .then(() => runOnce(options.spawn, (ask) => ask('restore', file)))
          .finally(() => (hub = supervise())),
      ),
    stop: () => restores.idle().then(() => hub.stop()),
  };
}
