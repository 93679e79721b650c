import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { message } from '#shared/messages/message';
import { FoyerError, hasCode } from '#shared/protocol/problem';
import { minute } from '#shared/time/clock';
import { eventFolder, holdsEvent, type EventFolder } from '#electron/database/eventFolder';
import { requireHubGone } from '#electron/deskRole/deskRole';
import { hubStopped } from '#electron/deskRole/hubProcess';
import { startHostedHub } from '#electron/hub/hostedHub';
import { createHubCommands } from '#electron/hubProcess/hubCommands';
import { openPeers, type Peers } from '#electron/network/peers';
import { markAsHost } from '#electron/station/library/becomeHost';
import { openStationFolder, type StationFolder } from '#electron/station/library/stationFolder';
import { commandError } from '../commandError';
import { folderCommand, folderOf, withStationStore } from '../eventOptions';
import { print, say } from '../output';
import { isStandby, syncStation, withStandby } from '../stationWithoutScreen';

interface TakeOverOptions {
  dataDir?: string;
  fromCopy?: boolean;
}

const ignore = (): void => undefined;

/** The running app has locked the folder, so this leaves it a takeover request and polls for the result. */
async function requestTakeOverFromApp(folder: EventFolder): Promise<void> {
  const expiresAt = Date.now() + 2 * minute;
  withStationStore(folder, ({ state }) => state.set('takeOverRequest', { expiresAt }));
  for (; ; await sleep(200)) {
    const request = withStationStore(folder, ({ state }) => state.get('takeOverRequest'));
    if (!request) return;
    if (request.problem) throw FoyerError.fromProblem(request.problem);
    if (Date.now() > expiresAt)
      throw commandError('conflict', 'The app that has this folder open did not answer.');
  }
}

async function promoteToHub(
  folder: StationFolder,
  { fromCopy }: TakeOverOptions,
  peers: Peers,
): Promise<void> {
  const { state } = folder.store;
  const files = eventFolder(folder.path);
  const home = existsSync(files.hubFile) ? null : (state.get('access') ?? null);
  const epoch = state.get('roster')?.epoch ?? 0;
  const commands = createHubCommands(files, { peers, clock: Date.now, log: ignore }, ignore);
  if (!home) return commands.takeOver({ home, epoch });
  if (fromCopy) return requireHubGone(peers, home).then(commands.hostFromCopy);
  if (!isStandby(folder.store))
    throw new FoyerError('forbidden', message('problem.standby.notOne'));
  return withStandby(folder, peers, ({ ask }) => ask('takeOver', { home, epoch }));
}

/** Sends the desk's outbox to its new hub. The hub runs cut off from its peers, so none learns of it yet. */
async function deliverOutbox({ path: place, store }: StationFolder, peers: Peers): Promise<void> {
  const offlinePeers = {
    ...peers,
    send: () => Promise.reject(hubStopped()),
    browse: async () => [],
  };
  const hub = await startHostedHub(eventFolder(place), {
    peers: offlinePeers,
    clock: Date.now,
    log: ignore,
  });
  const access = { url: hub.url, pin: null, token: hub.token };
  await syncStation(store, (request) => peers.send(access, request)).finally(hub.stop);
}

function openUnlessInUse({ path: place }: EventFolder): StationFolder | undefined {
  try {
    return openStationFolder(place);
  } catch (error) {
    if (hasCode(error, 'conflict')) return undefined;
    throw error;
  }
}

async function takeOverAt(files: EventFolder, options: TakeOverOptions): Promise<void> {
  if (!holdsEvent(files))
    throw new FoyerError('not-found', message('problem.event.notInFolder', { folder: files.path }));
  const folder = openUnlessInUse(files);
  if (!folder) {
    if (options.fromCopy)
      throw commandError('conflict', 'Close the app first, or use its settings.');
    await requestTakeOverFromApp(files);
    return print('This desk now hosts the event.');
  }
  const peers = openPeers();
  try {
    await promoteToHub(folder, options, peers);
    markAsHost(folder.store);
    await deliverOutbox(folder, peers);
  } finally {
    peers.close();
    folder.close();
  }
  print('This desk now hosts the event. Open the app on its folder, or run "foyer hub" there.');
  if (options.fromCopy) say('Each other station needs a new join code.');
}

export function addTakeOverCommand(program: Command): void {
  folderCommand(program, 'take-over', 'make this standby the host for good')
    .option('--from-copy', "the last resort: start a new hub from a plain desk's own copy")
    .action((options: TakeOverOptions) => takeOverAt(folderOf(options), options));
}
