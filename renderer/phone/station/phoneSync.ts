import { version } from '#package';
import { endOfDay } from '#shared/checkIn/validity';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { latestStamp, nextStamp } from '#shared/merge/stamp';
import type { PhoneChange } from '#shared/phones/phoneRecords';
import { limits } from '#shared/protocol/fields';
import { currentFormat } from '#shared/protocol/format';
import { hasCode } from '#shared/protocol/problem';
import type { BatchResult, ChangesPage } from '#shared/protocol/sync';
import { day, instantOf, second, type Clock } from '#shared/time/clock';
import type { Correction, HubClock } from '#shared/time/hubClock';
import { startRetryLoop, type Backoff } from '#shared/time/retryLoop';
import { createEventCopy, type EventCopy } from './eventCopy';
import type { AskHub } from './hubRequests';
import type { OwnOperation, Position } from './phoneStorage';
import type { PhoneStore } from './phoneStore';

type ForPhone<Answer> = Omit<Answer, 'changes'> & { changes: PhoneChange[] };

/** `unknown`: the hub does not know this phone, as after a restore of an older backup. */
type Connection = 'connecting' | 'online' | 'offline' | 'unknown' | 'revoked';

export interface PhoneSync {
  connection(): Connection;
  /** From 0 to 1, while a whole copy is being fetched. */
  progress(): number | undefined;
  /** Says that an operation has been saved. */
  send(): void;
  retryNow(): void;
  stop(): Promise<unknown>;
}

interface SyncParts {
  store: PhoneStore;
  ask: AskHub;
  clock: HubClock;
  wall: Clock;
  backoff: Backoff;
  onChange(): void;
}

/** An answer that took much longer than was allowed may have waited while the phone slept, so its time is stale. */
const maxDelayMs = 20 * second;

/** A hub with another log may lack anything that an earlier one took. */
export const toReplay = (own: OwnOperation): OwnOperation => ({
  ...own,
  state: 'waiting',
  operation: { ...own.operation, replayed: true },
});

/** Follows the hub's changes and sends the outbox, for one membership. */
export function startPhoneSync({
  store,
  ask,
  clock,
  wall,
  backoff,
  onChange,
}: SyncParts): PhoneSync {
  const { token, station } = store.values.membership ?? {};
  /** Answers are stored one at a time, each against what the last one left. */
  const storing = createTaskQueue();
  let connection: Connection = 'connecting';
  /** A whole copy that is being fetched, while the door goes on with the present one. */
  let fresh: { copy: EventCopy; position: Position; head: number; isOtherLog: boolean } | undefined;

  function setConnection(next: Connection): void {
    if (connection === next) return;
    connection = next;
    onChange();
  }

  /** Each is stamped again, above the facts that the phone knew of that person when it was made. */
  function corrected(correction: Correction): OwnOperation[] {
    const stamps = new Map<string, string>();
    return store.waiting().map((own) => {
      const { subjectId, ...operation } = own.operation;
      // The time of one that a hub has taken was right.
      if (operation.replayed) return own;
      const at = instantOf(
        Math.max(0, Math.min(correction(Date.parse(operation.at)), Date.parse(clock.now()))),
      );
      const seen =
        store
          .copy()
          .get(subjectId)
          ?.checkIns?.filter(({ stamp }) => stamp < operation.stamp) ?? [];
      const stamp = nextStamp(
        at,
        latestStamp([stamps.get(subjectId), ...seen.map((fact) => fact.stamp)]),
        station?.id,
      );
      stamps.set(subjectId, stamp);
      return { ...own, operation: { ...own.operation, at, stamp } };
    });
  }

  /** The sent operations, once the event has been over for a day. */
  function outlived(): number[] {
    const { lastDay, firstDay, timeZone } = store.copy().settings().event;
    const last = lastDay ?? firstDay;
    const end = last && endOfDay(last, timeZone);
    const isOld = (instant: string): boolean => Date.parse(clock.now()) > Date.parse(instant) + day;
    if (!end || !isOld(end)) return [];
    return store
      .operations()
      .flatMap(({ state, place, operation }) =>
        state === 'sent' && isOld(operation.at) ? place : [],
      );
  }

  async function storePage(
    page: ForPhone<ChangesPage>,
    asked: Position | undefined,
  ): Promise<void> {
    const { logId, cursor, mark, view, erasures, changes, head, restarted } = page;
    const position = { logId, cursor, mark, view, erasures };
    const isFromStart = restarted || !asked?.cursor;
    if (!isFromStart && view === asked.view && !fresh) {
      if (cursor !== asked.cursor || erasures !== asked.erasures)
        await store.save({ page: { changes, position } });
      return;
    }
    const isOtherLog = restarted || Boolean(fresh?.isOtherLog);
    if (isFromStart || !fresh || view !== asked.view)
      fresh = { copy: createEventCopy(), position, head, isOtherLog };
    // This page has other fields than the earlier ones had, so everyone is fetched again.
    if (!isFromStart && view !== asked.view)
      return void (fresh.position = { ...position, cursor: 0 });

    Object.assign(fresh, { position, head });
    fresh.copy.apply(changes);
    if (cursor < head) return onChange();
    await store.replaceCopy(fresh, {
      operations: isOtherLog ? store.operations().map(toReplay) : undefined,
    });
    fresh = undefined;
    onChange();
  }

  async function poll(signal: AbortSignal): Promise<'again'> {
    const asked = fresh?.position ?? store.position();
    const wait = connection === 'online' && !fresh && !clock.isInDoubt() ? limits.pollSeconds : 0;
    const query = {
      ...{ after: asked?.cursor, log: asked?.logId, wait, limit: limits.maxPageSize },
      marks: asked?.mark && JSON.stringify({ [asked.logId]: asked.mark }),
      ...{ format: currentFormat, version, waiting: store.waiting().length },
    };
    const [askedAt, timeoutMs] = [wall(), wait * second + maxDelayMs];
    const request = {
      method: 'GET',
      path: '/changes',
      query,
      signal,
      timeoutMs: timeoutMs + (asked && !fresh ? 0 : 3 * maxDelayMs),
    } as const;
    const page = await ask<ForPhone<ChangesPage>>(request, token);
    await storing.run(async () => {
      const correction = Math.abs(wall() - askedAt) <= timeoutMs && clock.set(page.hubTime);
      if (correction) await store.save({ operations: corrected(correction) });
      await storePage(page, asked);
      const { membership } = store.values;
      if (membership && membership.station.name !== page.station.name)
        await store.save({ values: { membership: { ...membership, station: page.station } } });
      const removed = wait === 0 ? outlived() : [];
      if (removed.length > 0) await store.save({ removed });
    });
    const wasAway = connection !== 'online';
    setConnection('online');
    if (wasAway) sending.retryNow();
    else sending.wake();
    return 'again';
  }

  async function send(signal: AbortSignal): Promise<'again' | 'idle'> {
    const [batch, from, copy] = [
      store.waiting().slice(0, limits.batchOperations),
      store.position(),
      store.copy(),
    ];
    // Times that may be wrong are corrected first, by the hub's next answer.
    if (batch.length === 0 || !from || fresh?.isOtherLog || clock.isInDoubt()) return 'idle';
    const operations = batch.map(({ operation }) => operation);
    const body = { logId: from.logId, mark: from.mark, format: currentFormat, operations };
    const { refusals, changes, mark } = await ask<ForPhone<BatchResult>>(
      { method: 'POST', path: '/operations', body, signal },
      token,
    );
    await storing.run(async () => {
      const position = store.position();
      // The copy was replaced meanwhile, perhaps by that of a hub which lacks these. Sending twice is harmless.
      if (!position || store.copy() !== copy) return;
      const stateOf = ({ operation }: OwnOperation): OwnOperation['state'] =>
        refusals.some(({ id }) => id === operation.id) ? 'refused' : 'sent';
      if (!fresh?.isOtherLog) fresh?.copy.apply(changes);
      await store.save({
        operations: batch.map((own) => ({ ...own, state: stateOf(own) })),
        page: {
          changes,
          position: { ...position, mark: [mark, position.mark].sort().findLast(Boolean) },
        },
      });
    });
    return 'again';
  }

  function onFailure(error: unknown): void {
    if (hasCode(error, 'log-changed')) return polling.retryNow();
    if (!hasCode(error, 'revoked'))
      return setConnection(hasCode(error, 'unauthorised') ? 'unknown' : 'offline');
    fresh = undefined;
    setConnection('revoked');
    // What is unsent stays. It names nobody, and is sent if the phone joins again.
    if (store.position())
      void storing.run(() => store.replaceCopy(undefined)).catch(() => undefined);
  }

  const polling = startRetryLoop({ step: poll, onFailure, backoff });
  const sending = startRetryLoop({ step: send, onFailure, backoff });

  return {
    connection: () => connection,
    progress: () => fresh && fresh.position.cursor / Math.max(1, fresh.head),
    send: sending.wake,
    retryNow: polling.retryNow,
    stop: () => Promise.all([polling.stop(), sending.stop()]).then(storing.idle),
  };
}
