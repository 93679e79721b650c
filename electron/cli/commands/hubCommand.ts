import type { Command } from 'commander';
import type { HubParts } from '#electron/hub/storage/hubParts';
import { defaultHubPort, isLoopback, type HubAccess } from '#shared/protocol/joining';
import { describeForLog, type Log } from '#shared/protocol/log';
import { instantOf, minute } from '#shared/time/clock';
import type { EventFolder } from '#electron/database/eventFolder';
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import {
  defaultBackupInterval,
  startAutomaticBackups,
} from '#electron/hub/backups/automaticBackups';
import { startAnnouncing } from '#electron/hub/sharing/announcing';
import { readRoster } from '#electron/hub/failover/roster/rosterStore';
import { startPhoneListener } from '#electron/hub/sharing/phoneListener';
import { share } from '#electron/hub/sharing/share';
import type { Hub } from '#electron/hub/hub';
import { ownCertificate } from '#electron/hub/stations/certificate';
import { removeState } from '#electron/hub/storage/hubState';
import { isEveryAddress, reachableHosts, shareHost } from '#electron/network/networkAddresses';
import { openPeers } from '#electron/network/peers';
import { pinOf, type Certificate } from '#electron/network/signatures';
import { commandError } from '../commandError';
import { eventCommand, withDatabase, type EventOptions } from '../eventOptions';
import { wholeNumber } from '../optionValues';
import { print, say } from '../output';
import { readUserFile } from '../userFiles';

interface Options extends EventOptions {
  host: string;
  port: number;
  /** If undefined, TLS is on unless `host` is loopback. */
  tls?: boolean;
  tlsCert?: string;
  tlsKey?: string;
  backupEvery: number;
}

const log: Log = (event, error) =>
  say(`${instantOf(Date.now())} ${event} ${describeForLog(error)}`.trim());

async function certificateFor(
  database: HubDatabase,
  { host, tls, tlsCert, tlsKey }: Options,
): Promise<Certificate | undefined> {
  if (tlsCert ?? tlsKey) {
    if (!tlsCert || !tlsKey || tls === false)
      throw commandError('invalid', '--tls-cert and --tls-key go together, and not with --no-tls.');
    return { cert: readUserFile(tlsCert).toString(), key: readUserFile(tlsKey).toString() };
  }
  if (tls ?? !isLoopback(host)) return ownCertificate(database);
  say('TLS is off. That is safe only on loopback, or behind a proxy of yours that speaks TLS.');
  return undefined;
}

function untilTerminated(): Promise<unknown> {
  // Windows has no SIGTERM. It sends SIGBREAK for Ctrl+Break, and SIGHUP when the console closes.
  const signals = [
    'SIGINT',
    ...(process.platform === 'win32' ? ['SIGBREAK', 'SIGHUP'] : ['SIGTERM']),
  ];
  return new Promise((resolve) => signals.forEach((signal) => process.once(signal, resolve)));
}

function onSuperseded(access?: HubAccess): void {
  say(
    access
      ? `The new host, at ${access.url}, has all that this hub knew. Stop this hub, and open the app on its folder to go on as a desk.`
      : 'Another computer has taken over. Leave this hub running until that one has fetched what it knows.',
  );
}

/** After a takeover, also listens on the former standby's port, where the stations look for this hub. */
async function shareAsNewHost(
  hub: Hub,
  parts: HubParts,
  taken?: number,
): Promise<(() => Promise<unknown>) | undefined> {
  const { epoch, host } = await readRoster(parts.database.reader);
  const port = Number(host.urls[0]?.split(':').at(-1));
  if (epoch === 0 || !port || port === taken) return undefined;
  const { urls, stop } = await share(hub, { host: shareHost(), port }, parts);
  say(`The stations reach this hub at ${urls[0]}.`);
  return stop;
}

async function runHub(database: HubDatabase, folder: EventFolder, options: Options): Promise<void> {
  const { host, port, backupEvery } = options;
  const parts = { database, clock: Date.now, log };
  const { createHub } = await import('#electron/hub/hub');
  const certificate = await certificateFor(database, options);
  const terminated = untilTerminated();
  const peers = openPeers();
  const hub = await createHub({
    ...parts,
    peers,
    tombstoneFile: folder.tombstoneFile,
    onSuperseded,
  });
  const stops: ((() => Promise<unknown>) | undefined)[] = [];
  try {
    const backups = { folder: folder.backups, interval: backupEvery * minute };
    if (backupEvery > 0) stops.push(startAutomaticBackups({ ...parts, ...backups }).stop);
    const listener = await hub.listen({ host, port, certificate });
    if (certificate) {
      const where = { host: isEveryAddress(host) ? shareHost() : host, port: listener.port };
      stops.push(startAnnouncing(parts, { ...where, pin: pinOf(certificate) }));
    }
    // Phones can use the address of a hub that has the organiser's certificate, or stands behind a proxy.
    const isForPhonesToo = !certificate || options.tlsCert !== undefined;
    if (isForPhonesToo) await database.write((db) => removeState(db, 'phonePort'), { quiet: true });
    const stopSharing = await shareAsNewHost(hub, parts, certificate && listener.port);
    stops.push(stopSharing);
    if (!isForPhonesToo && !stopSharing)
      stops.push(await startPhoneListener(hub, { host, port: listener.port }, parts));
    print(`${certificate ? 'https' : 'http'}://${reachableHosts(host)[0]}:${listener.port}`);
    await terminated;
  } finally {
    await hub.close();
    for (const stop of stops) await stop?.();
    peers.close();
  }
}

export function addHubCommand(program: Command): void {
  eventCommand(program, 'hub', 'run the hub without a screen, and print its URL once it listens')
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option('--port <port>', '0 picks a free one', wholeNumber(0, 65_535), defaultHubPort)
    .option('--tls', 'speak TLS on loopback too')
    .option('--no-tls', 'speak plain HTTP: for loopback, or behind your own proxy')
    .option('--tls-cert <file>', "your certificate chain in PEM, in place of the hub's own")
    .option('--tls-key <file>', 'its private key in PEM')
    .option(
      '--backup-every <minutes>',
      '0 turns automatic backups off',
      wholeNumber(0, 10_000),
      defaultBackupInterval / minute,
    )
    .action((options: Options) =>
      withDatabase(options, (database, folder) => runHub(database, folder, options)),
    );
}
