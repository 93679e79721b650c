import type { Sharing } from '#shared/screens/appState';
import { reachableUrls } from '#electron/network/networkAddresses';
import { pinOf } from '#electron/network/signatures';
import { onAnyPort, type Endpoint, type Listener } from '../http/listener';
import { ownCertificate } from '../stations/certificate';
import type { HubParts } from '../storage/hubParts';
import { startAnnouncing } from './announcing';
import { startPhoneListener } from './phoneListener';
import { changeRoster } from '../failover/roster/rosterStore';

/** A backup holds the roster, so these also tell a restore whether the hub was shared. */
export const setHostUrls = (database: HubParts['database'], urls: string[]): Promise<void> =>
  database.write((db) =>
    changeRoster(db, (roster) => ({ ...roster, host: { ...roster.host, urls } })),
  );

/**
 * Makes a hub listen on the network under its own certificate, announces it, and puts its addresses in the
 * roster.
 */
export async function share(
  hub: { listen(endpoint: Endpoint): Promise<Listener> },
  endpoint: { host: string; port: number },
  parts: HubParts,
): Promise<Sharing & { stop(): Promise<unknown> }> {
  const { database } = parts;
  const certificate = await ownCertificate(database);
  const { port, close } = await onAnyPort(hub.listen, { ...endpoint, certificate });
  const [urls, pin] = [reachableUrls(endpoint.host, port), pinOf(certificate)];
  await setHostUrls(database, urls);
  const stopAnnouncing = startAnnouncing(parts, { host: endpoint.host, port, pin });
  const stopPhones = await startPhoneListener(hub, { host: endpoint.host, port }, parts);
  return { urls, port, pin, stop: () => Promise.all([close(0), stopAnnouncing(), stopPhones()]) };
}
