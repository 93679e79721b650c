import type { JoinResult } from '#shared/protocol/joining';
import type { Clock } from '#shared/time/clock';
import { createHubClock, type ClockValues } from '#shared/time/hubClock';
import { defaultBackoff, type Backoff } from '#shared/time/retryLoop';
import type { AskHub } from './hubRequests';
import { createPhoneDoor, type PhoneDoor } from './phoneDoor';
import type { PhoneOperation, PhoneStorage } from './phoneStorage';
import { openPhoneStore, type PhoneStore } from './phoneStore';
import { startPhoneSync, toReplay, type PhoneSync } from './phoneSync';

/** What a phone brings along from a hub at another address. */
export interface Luggage {
  name: string;
  eventId: string;
  operations: PhoneOperation[];
}

/** A phone without its screen. It needs no browser but for what it is given. */
export interface PhoneStation extends PhoneDoor {
  store: PhoneStore;
  /** Undefined until the phone has joined. */
  sync(): PhoneSync | undefined;
  /** The hub's time, as far as the phone knows it. */
  now(): string;
  join(secret: string, name: string): Promise<void>;
  pack(): Luggage | undefined;
  unpack(luggage: Luggage): Promise<void>;
  /** Deletes the copy, the token and the sent operations. */
  leave(): Promise<void>;
  stop(): Promise<unknown>;
}

export async function openPhoneStation(parts: {
  storage: PhoneStorage;
  ask: AskHub;
  clocks: { wall: Clock; steady: Clock };
  backoff?: Backoff;
  /** Awaited between saving a check-in and sending it, so that its verdict is drawn first. */
  afterVerdict?(): Promise<unknown>;
  onChange(): void;
}): Promise<PhoneStation> {
  const { storage, ask, clocks, backoff = defaultBackoff, afterVerdict, onChange } = parts;
  const store = await openPhoneStore(storage, onChange);
  let sync: PhoneSync | undefined;

  const clockValues: Partial<ClockValues> = {
    clock: store.values.clock,
    contact: store.values.contact,
  };
  const clock = createHubClock(
    {
      get: (name) => clockValues[name],
      set(name, value) {
        clockValues[name] = value;
        // The clock sets this one only when it has heard the hub, and its own state right after.
        if (name === 'contact')
          queueMicrotask(() => void storage.commit({ values: clockValues }).catch(() => undefined));
      },
    },
    clocks,
    () => sync?.retryNow(),
  );

  function startSync(): void {
    sync = store.values.membership
      ? startPhoneSync({ store, ask, clock, wall: clocks.wall, backoff, onChange })
      : undefined;
    onChange();
  }
  startSync();

  return {
    ...createPhoneDoor({
      store,
      clock,
      steady: clocks.steady,
      clockValues: () => (clock.save(), clockValues),
      onSaved: () => void Promise.resolve(afterVerdict?.()).then(() => sync?.send()),
    }),
    store,
    sync: () => sync,
    now: clock.now,

    async join(secret, name) {
      const joined = await ask<JoinResult>({
        method: 'POST',
        path: '/join',
        body: { secret, name },
      });
      await sync?.stop();
      // Its copy may have been of another log, of which this hub can lack anything.
      const operations = store
        .operations()
        .filter(({ state }) => state !== 'waiting')
        .map(toReplay);
      await store
        .replaceCopy(undefined, { values: { membership: { ...joined, secret } }, operations })
        .finally(startSync);
    },

    pack() {
      const { membership } = store.values;
      if (!membership) return undefined;
      const operations = store.operations().map(({ operation }) => operation);
      return { name: membership.station.name, eventId: membership.eventId, operations };
    },

    unpack: ({ eventId, operations }) =>
      store.save({
        operations: operations.map((operation) =>
          toReplay({ place: store.nextPlace(), eventId, state: 'waiting', operation }),
        ),
      }),

    async leave() {
      await sync?.stop();
      const removed = store
        .operations()
        .flatMap(({ state, place }) => (state === 'waiting' ? [] : place));
      await store
        .replaceCopy(undefined, { values: { membership: null }, removed })
        .finally(startSync);
    },

    stop: async () => sync?.stop(),
  };
}
