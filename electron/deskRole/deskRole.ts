import { existsSync } from 'node:fs';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { message } from '#shared/messages/message';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { HubAccess, HubAddress } from '#shared/protocol/joining';
import { FoyerError, problemOf } from '#shared/protocol/problem';
import type { StationIdentity } from '#shared/protocol/roles';
import { firstRoster, withoutStandby, type Roster } from '#shared/protocol/roster';
import { eventFolder, removeStandbyFiles } from '#electron/database/eventFolder';
import { statusAt, type Peers } from '#electron/network/peers';
import { startJob } from '#electron/network/repeatingJob';
import { markAsHost } from '#electron/station/library/becomeHost';
import type { StationFolder } from '#electron/station/library/stationFolder';
import { startOwnHub, type OwnHub, type ProcessOptions } from './ownHub';
import { startHubLink } from './hubLink';
import { runOnce } from './hubProcess';
import { startStandbyProcess, type StandbyProcess } from './standbyProcess';

/**
 * Decides what runs beside a station (a hub, a standby or nothing), and changes that while the station
 * goes on working.
 */
export interface DeskRole {
  /** The station's HTTP client, which follows the hub wherever it is. */
  http: HubHttp;
  /** Undefined at a station that has joined. */
  ownHub(): OwnHub | undefined;
  standby(): StandbyProcess | undefined;
  /** The address and token of the hub that this station has joined. Undefined at the host. */
  access(): HubAccess | undefined;
  /** Starts or stops the standby as the roster says. That also happens by itself, within a heartbeat. */
  review(): Promise<void>;
  moveTo(address: HubAddress): void;
  /** Switches to a new token, or to another hub of the event. A desk that hosts stops and removes its own hub. */
  rejoin(access: HubAccess, identity: StationIdentity): Promise<void>;
  takeOver(): Promise<void>;
  hostFromCopy(): Promise<void>;
  stop(): Promise<void>;
}

export interface DeskRoleOptions extends Omit<ProcessOptions, 'state'> {
  folder: StationFolder;
  demo: boolean;
  peers: Peers;
  /** The station's requests now go somewhere else. */
  onSwitch(): void;
  onChange(): void;
}

/** Refuses while the hub still answers: a second hub made from a desk's copy would never merge with it. */
export async function requireHubGone(peers: Peers, home: HubAddress): Promise<void> {
  if ((await statusAt(peers, home))?.state === 'hosting')
    throw new FoyerError('conflict', message('problem.takeover.hubIsThere'));
}

export function startDeskRole(options: DeskRoleOptions): DeskRole {
  const { spawn, peers, log, onChange, onSwitch } = options;
  const { store } = options.folder;
  const { state } = store;
  const files = eventFolder(options.folder.path);
  const roleChanges = createTaskQueue();
  const roster = (): Roster => state.get('roster') ?? firstRoster;
  let isStopped = false;
  /** Queues a change of role that the hub's or standby's process asked for. It is dropped after `stop`. */
  const queueRoleChange = (work: () => Promise<void>): void =>
    void roleChanges
      .run(async () => isStopped || work())
      .catch((error: unknown) => log('a change of role failed', error));

  let joined = state.get('access');
  let ownHub: OwnHub | undefined;
  let standby: StandbyProcess | undefined;

  /** Starts this desk's own hub, and completes a takeover that was interrupted. */
  function host(): void {
    if (joined) {
      markAsHost(store);
      removeStandbyFiles(files);
    }
    joined = undefined;
    const started = (ownHub = startOwnHub({
      ...options,
      state,
      onStarted: onSwitch,
      onHandedOver: (access) =>
        queueRoleChange(async () => void (ownHub === started && (await stepDown(access, true)))),
    }));
  }
  if (!joined || existsSync(files.hubFile)) host();

  const link = startHubLink({
    ...{ state, peers, onSwitch, log },
    home: async () => joined ?? (ownHub as OwnHub).access(),
    onMoved: (address) => deskRole.moveTo(address),
  });

  function setAccess(access: HubAccess): void {
    state.set('access', (joined = access));
    standby?.follow();
    link.reset();
    onChange();
  }

  async function stopStandby(): Promise<void> {
    await standby?.stop();
    standby = undefined;
  }

  /**
   * Stops the standby and deletes its files, which hold the hash of every token. Whatever it had not
   * handed back, the stations give back.
   */
  async function dropStandby(): Promise<void> {
    await stopStandby();
    removeStandbyFiles(files);
    onChange();
  }

  /** Runs a change to the folder's files. Even if that fails, it then hosts if `hub.db` is there, and else not. */
  async function changeRole(change: () => Promise<void>): Promise<void> {
    await ownHub?.stop();
    try {
      await change();
    } finally {
      await stopStandby();
      if (existsSync(files.hubFile)) host();
      else ownHub = undefined;
      link.reset();
      onChange();
    }
  }

  const stepDown = (access: HubAccess, asStandby: boolean): Promise<void> =>
    changeRole(async () => {
      state.set('access', (joined = access));
      await runOnce(spawn, (ask) => ask('stepDown', { asStandby }));
    });

  async function takeOver(): Promise<void> {
    const { epoch } = roster();
    if (standby) return changeRole(standby.takeOver.bind(null, epoch));
    if (!ownHub?.isSuperseded())
      throw new FoyerError(
        'forbidden',
        message(ownHub ? 'problem.station.isHost' : 'problem.standby.notOne'),
      );
    return changeRole(() => runOnce(spawn, (ask) => ask('takeOver', { home: null, epoch })));
  }

  async function reviewStandby(): Promise<void> {
    const [{ host, standbys }, { id }] = [roster(), store.identity()];
    const isListed = standbys.some((each) => each.id === id);
    if (!joined || host.id === id || isListed === (standby !== undefined)) return;
    if (!isListed) return dropStandby();
    standby = startStandbyProcess({
      ...{ ...options, state, id },
      home: () => joined as HubAccess,
      onDismissed: () =>
        queueRoleChange(async () => {
          // A revoked station gets no newer roster, so it removes itself from its own. If the hub still
          // lists it, the standby starts again with a new key.
          state.set('roster', withoutStandby(roster(), id));
          await dropStandby();
          onSwitch();
        }),
    });
    onChange();
  }

  /** Takes over if an organiser has asked for that in the roster, or `foyer take-over` has. */
  async function answerRequests(): Promise<void> {
    const { nextHostId, ...rest } = roster();
    if (standby && nextHostId === store.identity().id) {
      state.set('roster', rest);
      await takeOver();
    }
    const request = state.get('takeOverRequest');
    if (!request || request.problem || request.expiresAt < Date.now()) return;
    await takeOver().then(
      () => state.remove('takeOverRequest'),
      (error: unknown) => state.set('takeOverRequest', { ...request, problem: problemOf(error) }),
    );
  }

  const review = (): Promise<void> => roleChanges.run(() => reviewStandby().then(answerRequests));
  const reviews = startJob(
    { name: 'a change of role', intervalMs: peers.timings.heartbeatMs, log },
    review,
  );

  const deskRole: DeskRole = {
    http: link.http,
    ownHub: () => ownHub,
    standby: () => standby,
    access: () => joined,
    review,
    moveTo: (address) => joined && setAccess({ ...joined, ...address }),

    rejoin: (access, identity) =>
      roleChanges.run(async () => {
        if (ownHub) await stepDown(access, false);
        await dropStandby();
        // The new hub's roster replaces the old one, whatever its epoch.
        state.remove('roster');
        state.set('identity', identity);
        setAccess(access);
      }),

    takeOver: () => roleChanges.run(() => reviewStandby().then(takeOver)),

    hostFromCopy: () =>
      roleChanges.run(async () => {
        if (!joined) throw new FoyerError('forbidden', message('problem.station.isHost'));
        await requireHubGone(peers, joined);
        await stopStandby();
        await changeRole(() => runOnce(spawn, (ask) => ask('hostFromCopy')));
      }),

    async stop() {
      isStopped = true;
      await Promise.all([reviews.stop(), link.stop(), roleChanges.idle()]);
      await Promise.all([ownHub?.stop(), standby?.stop()]);
    },
  };
  return deskRole;
}
