import { hostname } from 'node:os';
import type { Command } from 'commander';
import type { HubAccess } from '#shared/protocol/joining';
import { messageOf, parseInput } from '#shared/protocol/problem';
import { stationNameSchema } from '#shared/protocol/roles';
import { ensureFolder } from '#electron/database/eventFolder';
import { openPeers, type Peers } from '#electron/network/peers';
import { joinHub } from '#electron/station/http/joinHub';
import { openEventLibrary } from '#electron/station/library/eventLibrary';
import { foyerHome } from '#electron/station/library/foyerHome';
import {
  folderHoldsEvent,
  openStationFolder,
  type StationFolder,
} from '#electron/station/library/stationFolder';
import { commandError } from '../commandError';
import { folderCommand } from '../eventOptions';
import { print } from '../output';
import { isStandby, syncStation, withStandby } from '../stationWithoutScreen';

interface JoinOptions {
  dataDir?: string;
  name?: string;
}

async function copyEvent(folder: StationFolder, access: HubAccess, peers: Peers): Promise<void> {
  try {
    await syncStation(folder.store, (request) => peers.send(access, request));
    if (isStandby(folder.store)) await withStandby(folder, peers, ({ current }) => current);
  } catch (error) {
    const reason = `${messageOf(error)} This station has joined, and copies the rest when the app is opened.`;
    throw commandError('unreachable', reason);
  }
}

async function join(code: string, options: JoinOptions, peers: Peers): Promise<void> {
  const name = parseInput(stationNameSchema, options.name ?? hostname().slice(0, 60));
  const library = openEventLibrary(foyerHome());
  const place = options.dataDir ?? library.newFolder(name);
  // Checked before joining, because a join code works only once.
  if (folderHoldsEvent(place))
    throw commandError('conflict', `${place} holds an event already: name another --data-dir.`);
  if (options.dataDir) ensureFolder(place);

  const { access, station } = await joinHub(code, name, { browse: peers.browse });
  const folder = openStationFolder(place);
  const { store } = folder;
  try {
    store.state.set('access', access);
    store.state.set('identity', station);
    await copyEvent(folder, access, peers);
    const role = isStandby(store) ? `${station.role} and standby` : station.role;
    print(`Joined ${store.settings().event.name} as ${name} (${role}), in ${folder.path}.`);
  } finally {
    const { name: eventName, firstDay, venue } = store.settings().event;
    library.note({ folder: folder.path, name: eventName, firstDay, venue, hosting: false });
    if (!options.dataDir) library.setLastOpen(folder.path);
    folder.close();
  }
}

export function addJoinCommand(program: Command): void {
  folderCommand(program, 'join', 'join an event without a screen, and take the first copy')
    .argument('<code>', 'the join code, or its letters alone where the hub is on this network')
    .option('--name <name>', "how it appears among the stations (default: this computer's name)")
    .action((code: string, options: JoinOptions) => {
      const peers = openPeers();
      return join(code, options, peers).finally(peers.close);
    });
}
