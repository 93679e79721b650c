import { conflictsOf } from '#shared/checkIn/conflicts';
import { message } from '#shared/messages/message';
import type { HubAccess } from '#shared/protocol/joining';
import { FoyerError } from '#shared/protocol/problem';
import type { Role } from '#shared/protocol/roles';
import { firstRoster } from '#shared/protocol/roster';
import { holdsEvent } from '#electron/database/eventFolder';
import type { Db } from '#electron/hub/database/hubDatabase';
import { countedRulesOf } from '#electron/hub/database/recount';
import { rosterOf } from '#electron/hub/failover/roster/rosterStore';
import { readSourceStatuses } from '#electron/hub/sources/sourceStore';
import { listStations } from '#electron/hub/stations/stationStore';
import {
  readAll,
  readEveryAttendee,
  readLog,
  readSection,
} from '#electron/hub/storage/recordReads';
import { openPeers, statusAt } from '#electron/network/peers';
import { watchAttention } from '#electron/station/attention/needsAttention';
import type { StationStore } from '#electron/station/storage/stationStore';
import {
  folderOf,
  hasJoined,
  withDatabase,
  withStationStore,
  type EventOptions,
} from './eventOptions';
import { printedSource, type PrintedSource } from './commands/describeSource';
import { isStandby } from './stationWithoutScreen';

/** What `foyer status --json` prints. */
export interface Status {
  event: string;
  /** The station's name. Null for a headless hub. */
  name: string | null;
  role: Role | 'hub';
  hosting: 'host' | 'standby' | 'station' | 'superseded' | 'handed-over';
  epoch: number;
  hub: {
    /** Null for the folder's own hub. */
    url: string | null;
    /** The name of the hosting desk. */
    name: string | null;
    /** Whether the hub answered this command's request. Null for the folder's own hub. */
    reachable: boolean | null;
    lastContactAt: string | null;
    /** The standby that served this station last, if it was not the hub. */
    standIn: string | null;
  };
  /** `copy` is null at a station, because only the hub tracks how current each standby is. */
  standbys: {
    id: string;
    name: string | null;
    urls: string[];
    copy: { at: string; behind: number } | null;
  }[];
  /** `lastPassAt` is null at a station, because only the hub records it. */
  sources: PrintedSource[];
  waiting: number;
  attention: { refused: number; conflicts: number; offers: number; unreadable: number };
}

function statusOfStation(store: StationStore): Status {
  const { state, outbox } = store;
  const { name, role } = store.identity();
  const { epoch, host, standbys } = state.get('roster') ?? firstRoster;
  const { refusals, conflicts, offers, unreadable } = watchAttention(store).list();
  return {
    event: store.settings().event.name,
    name,
    role,
    hosting: isStandby(store) ? 'standby' : 'station',
    epoch,
    hub: {
      url: state.get('access')?.url ?? null,
      name: host.name,
      reachable: null,
      lastContactAt: state.get('contact')?.at ?? null,
      standIn: state.get('position')?.standIn ?? null,
    },
    standbys: standbys.map(({ id, name, urls }) => ({ id, name, urls, copy: null })),
    sources: store.settings().sources.map((each) => printedSource({ ...each, lastPassAt: null })),
    waiting: outbox.waitingCount(),
    attention: {
      refused: refusals.length,
      conflicts: conflicts.length,
      offers: offers.length,
      unreadable,
    },
  };
}

async function statusOfHub(db: Db, desk: Status | undefined): Promise<Status> {
  const log = await readLog(db);
  const { epoch, host, standbys } = rosterOf(log);
  const stations = await listStations(db);
  const offers = (await readAll(db, 'offer')).filter(({ decision }) => decision === 'open').length;
  const rules = countedRulesOf(log);
  const conflicts = (await readEveryAttendee(db)).flatMap((each) =>
    conflictsOf(each, rules),
  ).length;
  return {
    event: (await readSection(db, 'event')).name,
    name: desk?.name ?? null,
    role: desk?.role ?? 'hub',
    hosting: log.state === 'hosting' ? 'host' : log.state,
    epoch,
    hub: {
      lastContactAt: null,
      standIn: null,
      ...desk?.hub,
      url: null,
      name: host.name,
      reachable: null,
    },
    standbys: standbys.map(({ id, name, urls }) => {
      const copy = stations.find((station) => station.id === id)?.standby?.copy ?? null;
      return { id, name, urls, copy };
    }),
    sources: (await readSourceStatuses(db)).map(printedSource),
    waiting: desk?.waiting ?? 0,
    attention: { refused: 0, unreadable: 0, ...desk?.attention, conflicts, offers },
  };
}

export async function readStatus(options: EventOptions): Promise<Status> {
  const folder = folderOf(options);
  if (!options.databaseUrl && !holdsEvent(folder))
    throw new FoyerError(
      'not-found',
      message('problem.event.notInFolder', { folder: folder.path }),
    );
  const desk = options.databaseUrl ? undefined : withStationStore(folder, statusOfStation);
  if (!desk || !hasJoined(folder))
    return withDatabase({ ...options, dataDir: folder.path }, ({ snapshot }) =>
      snapshot((db) => statusOfHub(db, desk)),
    );

  const peers = openPeers();
  const access = withStationStore(folder, ({ state }) => state.get('access')) as HubAccess;
  const answer = await statusAt(peers, access).finally(peers.close);
  return { ...desk, hub: { ...desk.hub, reachable: answer?.state === 'hosting' } };
}
