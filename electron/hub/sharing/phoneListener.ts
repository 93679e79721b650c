import { hostname } from 'node:os';
import { instantOf, second } from '#shared/time/clock';
import { reachableHosts } from '#electron/network/networkAddresses';
import { startJob } from '#electron/network/repeatingJob';
import { onAnyPort, type Endpoint, type Listener } from '../http/listener';
import { phoneCertificate } from '../stations/certificate';
import { hasPhones } from '../stations/phoneLinks';
import type { HubParts } from '../storage/hubParts';
import { readState, writeState } from '../storage/hubState';

/**
 * Once there are phones, listens for them beside the stations' port, under their own certificate. Returns how
 * to stop.
 */
export async function startPhoneListener(
  hub: { listen(endpoint: Endpoint): Promise<Listener> },
  { host, port }: { host: string; port: number },
  { database, clock, log }: HubParts,
): Promise<() => Promise<void>> {
  const notePort = (value: number | null): Promise<void> =>
    database.write((db) => writeState(db, 'phonePort', value), { quiet: true });
  // A browser keeps a page's data by its port, so the phones' port stays the same if it can.
  const known = await readState(database.reader, 'phonePort');
  if (known === undefined) await notePort(null);
  let open: { listener: Listener; cert: string } | undefined;

  const job = startJob({ name: 'listening for phones', intervalMs: second, log }, async () => {
    if (!(await hasPhones(database.reader, instantOf(clock())))) return;
    const addresses = reachableHosts(host).map((address) => address.replace(/^\[|\]$/g, ''));
    const { cert, key } = await phoneCertificate(database, [...addresses, hostname()]);
    if (open?.cert === cert) return;
    await open?.listener.close(0);
    const wanted = open?.listener.port ?? known ?? (port + 1) % 65_536;
    const listener = await onAnyPort(hub.listen, {
      host,
      port: wanted,
      certificate: { cert, key },
      isForPhones: true,
    });
    open = { listener, cert };
    await notePort(listener.port);
  });

  return async () => {
    await job.stop();
    await open?.listener.close(0);
  };
}
