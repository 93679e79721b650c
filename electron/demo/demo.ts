import type { DemoNetwork } from '#shared/screens/appState';
import type { Log } from '#shared/protocol/log';
import { ensureDemoEvent } from './demoEvent';
import type { HubClient } from './demoHub';
import { startNetworkSwitch } from './demoNetwork';
import { startSimulatedServices } from './simulatedServices';
import { startSecondDesk } from './secondDesk';

export interface Demo {
  /** Where the station is to reach the hub: through the network switch. */
  url: string;
  setNetwork(network: DemoNetwork): void;
  stop(): Promise<void>;
}

/** Surrounds a real hub with a made-up conference and a simulated world, all on loopback. */
export async function startDemo(options: {
  hubUrl: string;
  /** With no token, it connects as the organiser. */
  connect(token?: string): HubClient;
  onNetwork(network: DemoNetwork): void;
  log: Log;
}): Promise<Demo> {
  const { hubUrl, connect, onNetwork, log } = options;
  await ensureDemoEvent(connect(), Date.now());
  const stopSimulatedServices = await startSimulatedServices(connect());
  const stopSecondDesk = await startSecondDesk(connect, log);
  const network = await startNetworkSwitch(hubUrl, onNetwork);
  return {
    url: network.url,
    setNetwork: network.set,
    async stop() {
      stopSecondDesk();
      await Promise.all([network.close(), stopSimulatedServices()]);
    },
  };
}
