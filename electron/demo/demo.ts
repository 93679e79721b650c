import type { HubAccess } from '#shared/protocol/joining';
import type { Log } from '#shared/protocol/log';
import type { DemoNetwork } from '#shared/screens/appState';
import { ensureDemoEvent } from './demoEvent';
import type { Connect } from './demoHub';
import { startNetworkSwitch } from './demoNetwork';
import { startSecondDesk, type StartStandby } from './secondDesk';
import { startSimulatedServices } from './simulatedServices';

export interface Demo {
  /** The URL of the network switch, through which the station reaches the hub. */
  url: string;
  setNetwork(network: DemoNetwork): void;
  stop(): Promise<void>;
}

/** Fills a real hub with a made-up conference, and starts simulated services on loopback. */
export async function startDemo(options: {
  organiser: HubAccess;
  connect: Connect;
  startStandby: StartStandby;
  onNetwork(network: DemoNetwork): void;
  log: Log;
}): Promise<Demo> {
  const { organiser, connect, onNetwork } = options;
  const hub = connect(() => organiser);
  await ensureDemoEvent(hub, Date.now());
  const stopSimulatedServices = await startSimulatedServices(hub);
  const secondDesk = await startSecondDesk({ ...options, hubUrl: organiser.url, hub });
  const network = await startNetworkSwitch(organiser.url, (now) => {
    secondDesk.setHostFailed(now === 'host-fails');
    onNetwork(now);
  });
  return {
    url: network.url,
    setNetwork: network.set,
    async stop() {
      await Promise.all([secondDesk.stop(), network.close(), stopSimulatedServices()]);
    },
  };
}
