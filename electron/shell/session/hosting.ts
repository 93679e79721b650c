import type { DemoNetwork, Sharing } from '#shared/screens/appState';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { defaultHubPort } from '#shared/protocol/joining';
import type { HubAccess } from '#electron/station/http/hubClient';
import type { StationState } from '#electron/station/storage/stationState';
import {
  restoreInProcess,
  superviseHub,
  type HubSupervisor,
  type SupervisorOptions,
} from './hubSupervisor';

/** What a desk can do because the hub is its own. */
export interface Hosting {
  access(): Promise<HubAccess>;
  sharing(): Sharing | null;
  share(on: boolean): Promise<void>;
  demoNetwork(): DemoNetwork | null;
  setDemoNetwork(network: DemoNetwork): Promise<void>;
  backUp(file: string): Promise<void>;
  restore(file: string): Promise<void>;
  stop(): Promise<void>;
}

export function startHosting(
  options: SupervisorOptions & { state: StationState; onChange(): void },
): Hosting {
  const { state, log, onChange } = options;
  let sharing: Sharing | null = null;
  let demoNetwork: DemoNetwork | null = options.demo ? 'good' : null;

  async function share(on: boolean): Promise<void> {
    const port = state.get('sharing')?.port ?? defaultHubPort;
    const host = process.env.FOYER_SHARE_HOST || '0.0.0.0';
    sharing = await hub.ask('share', on ? { host, port } : null);
    state.set('sharing', { on, port: sharing?.port ?? port });
    onChange();
  }

  function onDemoNetwork(network: DemoNetwork): void {
    demoNetwork = network;
    onChange();
  }

  const supervise = (): HubSupervisor =>
    superviseHub({
      ...options,
      onDemoNetwork,
      onStarted() {
        if (demoNetwork) onDemoNetwork('good');
        if (state.get('sharing')?.on)
          share(true).catch((error: unknown) => log('sharing failed', error));
        options.onStarted();
      },
    });
  let hub = supervise();
  const restores = createTaskQueue();

  return {
    access: () => hub.access(),
    sharing: () => sharing,
    share,
    demoNetwork: () => demoNetwork,
    setDemoNetwork: (network) => hub.ask('setDemoNetwork', network),
    backUp: (file) => hub.ask('backUp', file),
    // Stopped first, since a damaged database has to be moved out of the way.
    restore: (file) =>
      restores.run(() =>
        hub
          .stop()
          .then(() => restoreInProcess(options, file))
          .finally(() => (hub = supervise())),
      ),
    stop: () => restores.idle().then(() => hub.stop()),
  };
}
