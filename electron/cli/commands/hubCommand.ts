import type { Command } from 'commander';
import { untranslated } from '#shared/messages/untranslated';
import { defaultHubPort, isLoopback } from '#shared/protocol/joining';
import { describeForLog, type Log } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import { instantOf, minute } from '#shared/time/clock';
import type { HubDatabase } from '#electron/database/hubDatabase';
import { defaultBackupInterval, scheduleBackups } from '#electron/hub/backups/backupSchedule';
import { ownCertificate, type Certificate } from '#electron/hub/stations/certificate';
import { reachableHosts } from '#electron/hub/stations/networkAddresses';
import { eventCommand, withDatabase, type EventOptions } from '../eventOptions';
import { wholeNumber } from '../optionValues';
import { print, say } from '../output';
import { readUserFile } from '../userFiles';

interface Options extends EventOptions {
  host: string;
  port: number;
  /** Undefined leaves it to the host: TLS everywhere but on loopback. */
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
      throw new FoyerError(
        'invalid',
        untranslated('--tls-cert and --tls-key go together, and not with --no-tls.'),
      );
    return { cert: readUserFile(tlsCert).toString(), key: readUserFile(tlsKey).toString() };
  }
  if (tls ?? !isLoopback(host)) return ownCertificate(database);
  say('TLS is off. That is safe only on loopback, or behind a proxy of yours that speaks TLS.');
  return undefined;
}

function untilTerminated(): Promise<unknown> {
  return new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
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
      withDatabase(options, async (database, folder) => {
        const { host, port, backupEvery } = options;
        const { createHub } = await import('#electron/hub/hub');
        const certificate = await certificateFor(database, options);
        const terminated = untilTerminated();
        const hub = await createHub({
          database,
          tombstoneFile: folder.tombstoneFile,
          clock: Date.now,
          log,
        });
        const stopBackups =
          backupEvery > 0
            ? scheduleBackups({
                database,
                folder: folder.backups,
                interval: backupEvery * minute,
                clock: Date.now,
                log,
              })
            : undefined;
        try {
          const listener = await hub.listen({ host, port, certificate });
          print(`${certificate ? 'https' : 'http'}://${reachableHosts(host)[0]}:${listener.port}`);
          await terminated;
        } finally {
          await hub.close();
          await stopBackups?.();
        }
      }),
    );
}
