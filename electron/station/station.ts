import { setTimeout as sleep } from 'node:timers/promises';
import { doorOf } from '#shared/checkIn/verdict';
import { createContractRegistry } from '#shared/contracts/contractRegistry';
import { message } from '#shared/messages/message';
import { currentFormat } from '#shared/protocol/format';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { Log } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import type { Preferences } from '#shared/screens/preferences';
import type { Publish } from '#shared/screens/stationLiveState';
import type { Settings } from '#shared/settings/settings';
import type { Clock } from '#shared/time/clock';
import { defaultBackoff, type Backoff } from '#shared/time/retryLoop';
import { createAttendeeWebApi, type AttendeeWebApi } from './attendees/attendeeWebApi';
import { createAttendeeWebApiDecorator } from './attendees/attendeeWebApiDecorator';
import { createBulkChanges, type BulkChanges } from './attendees/bulkChanges';
import { createSelectedPeople, type SelectedPeople } from './attendees/selectedPeople';
import { createDeskService, type DeskService } from './attendees/deskService';
import { createNeedsAttention, type NeedsAttention } from './attention/needsAttention';
import { dropSettledRefusals } from './attention/unattendedRefusals';
import { createCheckInRecorder } from './checkIn/checkInRecorder';
import { createCheckInService } from './checkIn/checkInService';
import { createDoorService, type DoorService } from './checkIn/doorService';
import { createTicketScanner, type TicketScanner } from './checkIn/ticketScanner';
import { watchUnknownScans } from './checkIn/unknownScans';
import { attachAttendeeContracts } from './contracts/attendeeContracts';
import { attachObserverContract } from './contracts/observerContract';
import {
  createRecentRegistrationsService,
  type RecentRegistrationsService,
} from './observers/recentRegistrationsService';
import { createScreenObservers } from './observers/screenObservers';
import { createBadgePrinter, type BadgePrinter } from './printing/badgePrinter';
import { printNoter } from './printing/printNotes';
import type { PrintQueue } from './printing/printQueue';
import { createKioskRides, type KioskRides } from './rides/kioskRides';
import { createRideIndex } from './rides/rideIndex';
import { createRideService, type RideService } from './rides/rideService';
import { createSelfService, type SelfService } from './selfService/selfService';
import { createPurger, type SpawnPurge } from './storage/purge';
import type { StationStore } from './storage/stationStore';
import { createChangeReceiver } from './sync/changeReceiver';
import { createConnection, type Connection } from './sync/connection';
import { createHubClock } from '#shared/time/hubClock';
import { createIndexBacklog } from './sync/indexBacklog';
import { createInputPriority } from './sync/inputPriority';
import { startOutboxSender } from './sync/outboxSender';
import { createPendingWrites, type PendingWrites } from './sync/pendingWrites';

export interface StationOptions {
  store: StationStore;
  http: HubHttp;
  publish: Publish;
  preferences(): Preferences;
  printQueue: Pick<PrintQueue, 'add' | 'dropFor'>;
  log: Log;
  /** Without it, erased data is purged only when the station stops. */
  spawnPurge?: SpawnPurge;
  /** This computer's clock, which may be wrong, and one that only ever goes forward. */
  clocks?: { wall: Clock; steady: Clock };
  backoff?: Backoff;
}

export interface Station {
  store: StationStore;
  /** For the few things that only the hub can do, and that therefore need the network. */
  http: HubHttp;
  attendees: AttendeeWebApi;
  selected: SelectedPeople;
  bulk: BulkChanges;
  doorService: DoorService;
  desk: DeskService;
  selfService: SelfService;
  badges: BadgePrinter;
  scanner: TicketScanner;
  rides: RideService;
  kioskRides: KioskRides;
  pending: PendingWrites;
  attention: NeedsAttention;
  connection: Connection;
  recentRegistrationsService: RecentRegistrationsService;
  settings(): Settings;
  /** The hub's time. */
  now(): string;
  /** Waits until the hub has all that was done here so far. Rejects while it cannot be reached. */
  delivered(): Promise<void>;
  /** Waits for what a long copy or new settings leave for later: exact counts, the order, and the fields' values. */
  indexed(): Promise<void>;
  reconnect(): void;
  /** Tells the station of a key press or a tap, so that a long copy pauses while it is answered. */
  noteInput(): void;
  /** The caller closes the store afterwards. */
  stop(): Promise<void>;
}

const systemClocks = { wall: Date.now, steady: () => performance.now() };

/** Wires a station together, and starts it polling and sending. */
export function startStation(options: StationOptions): Station {
  const { store, http, publish, log, clocks = systemClocks, backoff = defaultBackoff } = options;
  const { outbox, directory, state } = store;
  const clock = createHubClock(state, clocks, () => recentRegistrationsService.pollNow());
  const { now } = clock;
  const pending = createPendingWrites(store, clock);
  const hubFormat = (): number => state.get('position')?.format ?? currentFormat;
  const rideIndex = createRideIndex(store.replica);
  const attention = createNeedsAttention(store, pending, rideIndex);
  const screens = createScreenObservers(store, attention, publish);
  const connection = createConnection({
    lastContactAt: state.get('contact')?.at ?? null,
    now,
    clockOffset: clock.offset,
    waitingCount: outbox.waitingCount,
    servedBy() {
      const host = state.get('roster')?.host;
      return {
        host: host ? { name: host.name } : null,
        standIn: state.get('position')?.standIn ?? null,
        hubFormat: hubFormat(),
      };
    },
    publish: (status) => publish('connection', status),
    log,
  });

  const { noteInput, yieldToInput } = createInputPriority(clocks.steady);
  const indexBacklog = createIndexBacklog(store, {
    yieldToInput,
    // To the screens, new counts and a new order look like a change of the settings.
    onFinished: () =>
      recentRegistrationsService.updateObservers([
        { kind: 'setting', id: 'lists', body: store.replica.get('setting', 'lists') },
      ]),
  });
  const startIndexing = (): void =>
    void indexBacklog.finish().catch((error: unknown) => log('the list was not indexed', error));

  const purger = createPurger(store, {
    spawn: options.spawnPurge,
    onQuiet: () => recentRegistrationsService.pollNow(),
    log,
  });

  const sender = startOutboxSender(http, {
    store,
    pending,
    connection,
    clock,
    backoff,
    yieldToInput,
  });
  const attendees = createAttendeeWebApiDecorator(createAttendeeWebApi(http), {
    pending,
    sender,
    directory,
    indexed: indexBacklog.finish,
  });

  const recentRegistrationsService = createRecentRegistrationsService({
    receive: createChangeReceiver({
      http,
      store,
      clock,
      connection,
      yieldToInput,
      async betweenPolls(signal) {
        startIndexing();
        await purger.runIfQuiet(signal);
      },
      backlog: () => Math.max(0, outbox.waitingCount() - sender.inFlight()),
      onContact: (isBack) => (isBack ? sender.retryNow() : sender.wake()),
    }),
    onFailure: (error) => connection.failed('receiving', error),
    backoff,
    log,
  });

  const selected = createSelectedPeople(store, {
    indexed: indexBacklog.finish,
    yieldToInput,
  });
  const bulk = createBulkChanges({ store, pending, selected, now, yieldToInput });

  const checkInRecorder = createCheckInRecorder(pending, directory);
  const checkInService = createCheckInService(checkInRecorder, {
    now,
    onNumber: (factId, number) => publish('checkInNumber', { factId, number }),
  });

  // `DEV` is a constant in each build, so the production bundle has neither these calls nor their modules.
  if (import.meta.env.DEV) {
    const contractRegistry = createContractRegistry();
    attachObserverContract(contractRegistry, recentRegistrationsService);
    attachAttendeeContracts(contractRegistry, checkInService, checkInRecorder);
  }

  const { settings } = screens;
  const unknownScans = watchUnknownScans({
    holderOf: (readings) => scanner.holderOf(readings),
    // A failure is ignored: the hub's usual pass comes soon after its return.
    prompt: () =>
      void http({ method: 'POST', path: '/sources/unknown-ticket' }).catch(() => undefined),
    onTurnedUp: ({ id, name }) => publish('turnedUp', { id, name }),
    clock: clocks.steady,
  });
  const scanner: TicketScanner = createTicketScanner(
    directory,
    { steady: clocks.steady, now },
    (readings) => {
      if (settings().sources.length > 0) unknownScans.note(readings);
    },
  );
  const badges = createBadgePrinter(
    options.printQueue,
    settings,
    options.preferences,
    printNoter(pending, hubFormat, log),
  );
  const doorService = createDoorService({
    door: () => doorOf(settings().lists, options.preferences(), store.doorRules()),
    lists: () => settings().lists,
    now,
    scanner,
    checkInService,
    checkInRecorder,
    directory,
    pending,
    badges,
  });
  const selfService = createSelfService({
    store,
    scanner,
    doorService,
    attendees,
    badges,
    settings,
    now,
    clock: clocks.steady,
  });

  const rides = createRideService(store, {
    index: rideIndex,
    hubFormat,
    scanner,
    pending,
    companies: () => settings().transportCompanies,
    now,
    publish,
  });
  const kioskRides = createKioskRides(rides, { store, http, now, clock: clocks.steady });
  purger.request();
  for (const observer of [
    rideIndex,
    ...screens.observers,
    rides.observer,
    badges,
    unknownScans,
    dropSettledRefusals(store, pending),
    { update: purger.request },
  ])
    recentRegistrationsService.addObserver(observer);
  pending.onChange((changes, refusedIds) => {
    recentRegistrationsService.updateObservers(changes);
    connection.announce();
    purger.postpone();
    if (changes.some(({ kind }) => kind === 'setting')) startIndexing();
    const refusals = refusedIds.flatMap((id) => attention.refusalOf(id) ?? []);
    if (refusals[0]) publish('refusal', refusals[0]);
    const own = refusals.find(
      ({ subjectId, types }) =>
        selfService.isVisitOf(subjectId) ||
        kioskRides.concerns(subjectId) ||
        types.includes('score.submit'),
    );
    if (own) publish('ownRefusal', { subjectId: own.subjectId, problem: own.problem });
  });
  connection.announce();

  return {
    store,
    http,
    attendees,
    selected,
    bulk,
    doorService,
    desk: createDeskService({ store, pending, scanner, badges }),
    selfService,
    badges,
    scanner,
    rides,
    kioskRides,
    pending,
    attention,
    connection,
    recentRegistrationsService,
    settings,
    now,
    noteInput,
    indexed: indexBacklog.finish,
    async delivered() {
      while (outbox.waitingCount() > 0) {
        const { reasonMessage, standIn } = connection.status();
        const reason = reasonMessage ?? (standIn && message('problem.standby.waitsForHub'));
        if (reason)
          throw new FoyerError(
            'unreachable',
            message('problem.connection.undelivered', { reason }),
          );
        await sleep(50);
      }
    },
    reconnect() {
      recentRegistrationsService.pollNow();
      sender.retryNow();
    },
    async stop() {
      // A badge that is still held is saved with the waiting jobs.
      selfService.leave();
      indexBacklog.stop();
      await Promise.all([recentRegistrationsService.stopPolling(), sender.stop()]);
      recentRegistrationsService.clearObservers();
      purger.stop();
    },
  };
}
