import { Option, type Command } from 'commander';
import { untranslated } from '#shared/messages/untranslated';
import { formatJoinCode, parseHubUrl } from '#shared/protocol/joining';
import { FoyerError, parseInput } from '#shared/protocol/problem';
import { roles, stationNameSchema, type Role } from '#shared/protocol/roles';
import { instantOf } from '#shared/time/clock';
import { lockFolder } from '#electron/database/folderLock';
import type { HubDatabase } from '#electron/database/hubDatabase';
import { ownCertificate, pinOf } from '#electron/hub/stations/certificate';
import { invite } from '#electron/hub/stations/invitations';
import { enrol } from '#electron/hub/stations/stationStore';
import {
  eventCommand,
  folderOf,
  withDatabase,
  withStationStore,
  type EventOptions,
} from '../eventOptions';
import { print, say } from '../output';
import { readUserFile } from '../userFiles';

interface InviteOptions extends EventOptions {
  role: Role;
  url: string;
  pin: boolean;
  tlsCert?: string;
}

const roleOption = (): Option => new Option('--role <role>').choices(roles).makeOptionMandatory();

async function pinFor(
  database: HubDatabase,
  url: string,
  { pin, tlsCert }: InviteOptions,
): Promise<string | null> {
  if (!pin || !url.startsWith('https:')) return null;
  return pinOf(
    tlsCert ? { cert: readUserFile(tlsCert).toString() } : await ownCertificate(database),
  );
}

export function addAccessCommands(program: Command): void {
  eventCommand(program, 'token', 'print a new bearer token, for a script or another system')
    .addOption(roleOption())
    .option('--name <name>', 'how it appears among the stations and in check-ins', 'Script')
    .action((options: EventOptions & { role: Role; name: string }) =>
      withDatabase(options, async (database) => {
        const station = { role: options.role, name: parseInput(stationNameSchema, options.name) };
        const { token } = await database.write((db) => enrol(db, station, instantOf(Date.now())), {
          quiet: true,
        });
        print(token);
      }),
    );

  eventCommand(program, 'invite', 'print a join code, good for one station and ten minutes')
    .addOption(roleOption())
    .requiredOption('--url <url>', 'the address at which stations reach the hub')
    .option('--tls-cert <file>', "pin this certificate, in place of the hub's own")
    .option('--no-pin', "trust the system's certificate authorities, as behind a proxy")
    .action((options: InviteOptions) =>
      withDatabase(options, async (database) => {
        const url = parseHubUrl(options.url);
        const pin = await pinFor(database, url, options);
        const { secret } = await database.write(
          (db) => invite(db, options.role, instantOf(Date.now())),
          { quiet: true },
        );
        print(formatJoinCode({ url, pin, secret }));
      }),
    );

  eventCommand(
    program,
    'reset-pin',
    "forget a station's staff PIN and end its kiosk lock; close the app first",
  ).action((options: EventOptions) => {
    const folder = folderOf(options);
    const done = withStationStore(folder, ({ state }) => {
      const unlock = lockFolder(folder);
      state.set('staffPin', null);
      state.set('preferences', { ...state.get('preferences'), kiosk: false });
      unlock();
      return true;
    });
    if (!done)
      throw new FoyerError(
        'not-found',
        untranslated(`No station has run on ${folder.path}, so it has no PIN.`),
      );
    say('The staff PIN is forgotten, and the kiosk lock is off.');
  });
}
