import { Option, type Command } from 'commander';
import { listsInUse } from '#shared/checkIn/checkInList';
import { formatPhoneLink } from '#shared/phones/phoneLink';
import {
  formatJoinCode,
  invitationRequestSchema,
  parseHubUrl,
  portOf,
} from '#shared/protocol/joining';
import { parseInput } from '#shared/protocol/problem';
import { roles, stationNameSchema, type Role } from '#shared/protocol/roles';
import { instantOf } from '#shared/time/clock';
import { lockFolder } from '#electron/database/folderLock';
import { listsNamed } from '#electron/files/writing/listsNamed';
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import { ownCertificate } from '#electron/hub/stations/certificate';
import { invite } from '#electron/hub/stations/invitations';
import { phonePortOf } from '#electron/hub/stations/phoneLinks';
import { enrol } from '#electron/hub/stations/stationStore';
import { readLog, readSection, requireHosting } from '#electron/hub/storage/recordReads';
import { pinOf } from '#electron/network/signatures';
import { commandError } from '../commandError';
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
  role?: Role;
  standby?: boolean;
  phones?: boolean;
  list?: string;
  url: string;
  pin: boolean;
  tlsCert?: string;
}

const roleOption = (): Option => new Option('--role <role>').choices(roles);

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

async function invitePhones(database: HubDatabase, options: InviteOptions): Promise<string> {
  const { reader } = database;
  const url = parseHubUrl(options.url);
  const [list] = options.list
    ? listsNamed(listsInUse(await readSection(reader, 'lists')), options.list)
    : [];
  const request = { role: 'door', listId: list?.id } as const;
  const { secret, expiresAt } = await database.write(
    (db) => invite(db, request, instantOf(Date.now())),
    { quiet: true },
  );
  // Under the hub's own certificate, phones have the next port, unless the hub has found that taken.
  const hasOwnCertificate = url.startsWith('https:') && options.pin && !options.tlsCert;
  const port = hasOwnCertificate ? ((await phonePortOf(reader)) ?? portOf(url) + 1) : undefined;
  say(`Any number of phones can join by this link until ${expiresAt}.`);
  return formatPhoneLink(url, secret, port);
}

export function addAccessCommands(program: Command): void {
  eventCommand(program, 'token', 'print a new bearer token, for a script or another system')
    .addOption(roleOption().makeOptionMandatory())
    .option('--name <name>', 'how it appears among the stations and in check-ins', 'Script')
    .action((options: EventOptions & { role: Role; name: string }) =>
      withDatabase(options, async (database) => {
        requireHosting(await readLog(database.reader));
        const station = { role: options.role, name: parseInput(stationNameSchema, options.name) };
        const { token } = await database.write((db) => enrol(db, station, instantOf(Date.now())));
        print(token);
      }),
    );

  eventCommand(program, 'invite', 'print a join code, good for one station and ten minutes')
    .addOption(roleOption())
    .option(
      '--standby',
      'for a desk that may stand in for the hub and take over; a registrar by default',
    )
    .addOption(
      new Option('--phones', 'print a link for any number of phones instead').conflicts([
        'role',
        'standby',
      ]),
    )
    .option('--list <name>', 'the only check-in list that those phones may use')
    .requiredOption('--url <url>', 'the address at which stations reach the hub')
    .option('--tls-cert <file>', "pin this certificate, in place of the hub's own")
    .option('--no-pin', "trust the system's certificate authorities, as behind a proxy")
    .hook('preAction', (command) => {
      const { role, standby, phones, list } = command.opts<InviteOptions>();
      if (list && !phones && role !== 'door')
        command.error("error: option '--list <name>' needs '--phones'");
      if (!role && !standby && !phones)
        command.error("error: required option '--role <role>' not specified");
    })
    .action(({ role = 'registrar', standby, ...options }: InviteOptions) =>
      withDatabase(options, async (database) => {
        requireHosting(await readLog(database.reader));
        if (options.phones || role === 'door') return print(await invitePhones(database, options));
        const request = parseInput(invitationRequestSchema, { role, standby });
        const url = parseHubUrl(options.url);
        const pin = await pinFor(database, url, options);
        const { secret } = await database.write(
          (db) => invite(db, request, instantOf(Date.now())),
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
      throw commandError('not-found', `No station has run on ${folder.path}, so it has no PIN.`);
    say('The staff PIN is forgotten, and the kiosk lock is off.');
  });
}
