import { onTestFinished } from 'vitest';
import type { Role } from '#shared/protocol/roles';
import { enrol } from '#electron/hub/stations/stationStore';
import { scratchFolder } from '../support/scratch';
import { networkDown, openStation, type Network } from '../support/stations';
import type { Host } from './host';
import type { VirtualTime } from './virtualTime';

/** A station's computer: its folder, its wall clock and its link to the hub outlast a restart. */
export async function startMachine(
  identity: { name: string; role: Role },
  { host, time, network }: { host: Host; time: VirtualTime; network: Network },
) {
  const admit = (id?: string) =>
    host.database().write((db) => enrol(db, { ...identity, id }, new Date(time.now).toISOString()));
  const enrolled = { ...(await admit()), url: host.url };
  const folder = scratchFolder();
  const link = time.withoutLatency(network);
  let isOnline = true;

  function open() {
    const clocks = { wall: () => time.now + machine.clockErrorMs, steady: () => time.now };
    machine.station = openStation(folder, enrolled, { clocks });
    machine.station.setNetwork(async (request, send) => {
      const answer = isOnline && (await link(request, send));
      if (!answer || !isOnline) throw networkDown();
      return answer;
    });
    onTestFinished(machine.station.close);
  }

  const machine = {
    ...enrolled.station,
    station: undefined as unknown as ReturnType<typeof openStation>,
    clockErrorMs: 0,
    token: () => enrolled.token,
    /** For a hub whose backup is older than this station. */
    renewToken: async () => void Object.assign(enrolled, await admit(enrolled.station.id)),
    isOnline: () => isOnline,
    setOnline(online: boolean) {
      isOnline = online;
      machine.station.reconnect();
    },
    async restart(whileClosed = () => undefined as unknown) {
      await machine.station.close();
      whileClosed();
      open();
    },
  };
  open();
  return machine;
}

export type Machine = Awaited<ReturnType<typeof startMachine>>;
