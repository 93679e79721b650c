import { createTaskQueue } from '#shared/limits/taskQueue';
import type { HubNotice } from '#shared/protocol/hostedHub';
import { defaultHubPort, type HubAccess } from '#shared/protocol/joining';
import type { Log } from '#shared/protocol/log';
import type { DemoNetwork, Sharing } from '#shared/screens/appState';
import { shareHost } from '#electron/network/networkAddresses';
import type { StationState } from '#electron/station/storage/stationState';
import { runOnce, type SpawnHub } from './hubProcess';
import { superviseHub, type HubSupervisor } from './hubSupervisor';

/** The hub that the host runs, as its desk controls it. */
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

/** What is needed to start a desk's hub or its standby. */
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
    /** A new host has collected all that this hub knew. `access` is this desk's way to it. */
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
      // The new host must be able to reach this hub, to collect its changes.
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
    // The hub is stopped first, since a damaged database has to be moved out of the way.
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
