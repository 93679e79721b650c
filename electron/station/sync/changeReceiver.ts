import { version } from '#package';
import { limits } from '#shared/protocol/fields';
import { currentFormat } from '#shared/protocol/format';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { lineageOf, withMark, type Marks } from '#shared/protocol/lineage';
import { receivedPageSchema, type ReceivedPage } from '#shared/protocol/sync';
import { second } from '#shared/time/clock';
import { defaultTimeoutMs, readAnswer } from '#electron/network/hubClient';
import type { StationStore } from '../storage/stationStore';
import type { Connection } from './connection';
import type { HubClock } from '#shared/time/hubClock';
import { createPageStore, type Report } from './pageStore';
import { createReportBuffer, type ReportBuffer } from './reportBuffer';

export interface ReceiverParts {
  http: HubHttp;
  store: StationStore;
  clock: HubClock;
  connection: Connection;
  /** Awaited between the steps of a long copy. */
  yieldToInput(): Promise<void>;
  /** Awaited before each poll, once the search has its words. */
  betweenPolls(signal: AbortSignal): Promise<void>;
  /** How many changes to tell the organiser are waiting. */
  backlog(): number;
  /** After each poll that succeeded. `isBack` if the one before it had not. */
  onContact(isBack: boolean): void;
}

/** The share of a long first copy's progress bar that is kept for indexing the search's words. */
const wordsShare = 0.35;

/** Storing a page blocks the station, so a station that is already in use catches up in small pages. */
const pageSizeInUse = 250;

/** Polls until the station has caught up. The cursor moves only once the records are stored. */
export type Receive = (report: Report, signal: AbortSignal) => Promise<void>;

export function createChangeReceiver(parts: ReceiverParts): Receive {
  const { http, store, connection, yieldToInput } = parts;
  const pages = createPageStore(store, parts.clock, yieldToInput);
  let wasInterrupted = false;
  const isRecovering = (): boolean =>
    (store.state.get('position')?.phase ?? 'following') !== 'following';

  async function poll(
    { cursor: after = 0, logId: log, marks }: { cursor?: number; logId?: string; marks?: Marks },
    wait: number,
    signal: AbortSignal,
    limit?: number,
  ): Promise<ReceivedPage> {
    const known = store.state.get('position');
    const lineage =
      known && known.logId === log
        ? JSON.stringify(lineageOf(known.ancestry, known.logId, known.completeUpTo))
        : undefined;
    const query = {
      after,
      log,
      lineage,
      marks: JSON.stringify(marks),
      clock: Date.parse(parts.clock.now()) - parts.clock.offset(),
      wait,
      limit,
      waiting: parts.backlog(),
      format: currentFormat,
      version,
    };
    const timeoutMs = wait * second + defaultTimeoutMs;
    const answer = await http({ method: 'GET', path: '/changes', query, signal, timeoutMs });
    return readAnswer(receivedPageSchema, answer);
  }

  async function finishSearch(signal: AbortSignal): Promise<void> {
    while (store.searchBacklog.hasWork() && !signal.aborted) {
      const done = store.withoutFsync(store.searchBacklog.step);
      connection.setCatchingUp(store.searchBacklog.hasWork() ? 1 - wordsShare * (1 - done) : null);
      connection.announce();
      await yieldToInput();
    }
  }

  async function receive(report: Report, buffer: ReportBuffer, signal: AbortSignal): Promise<void> {
    // The search index is finished first, also after an interrupted copy, so that search never waits for
    // the hub.
    await finishSearch(signal);
    await parts.betweenPolls(signal);
    const known = store.state.get('position');
    // The first poll after a failure or a break does not wait, so that "online" shows at once.
    // Nor does one after a jump of the clock, for which the outbox is waiting.
    const mayWait =
      connection.isConnected() && !isRecovering() && !wasInterrupted && !parts.clock.isInDoubt();
    wasInterrupted = true;
    let page: ReceivedPage | undefined = await poll(
      { ...known, marks: store.state.get('marks') },
      mayWait ? limits.pollSeconds : 0,
      signal,
    );
    if (pages.restartsFor(page)) return;
    pages.setClock(page, report);
    const start = page.restarted ? page.sharedUpTo : (known?.cursor ?? 0);

    const span = Math.max(1, page.head - start);

    while (page) {
      const { cursor, head, logId, mark }: ReceivedPage = page;
      // Each commit rewrites much of every index, so a first copy uses the largest pages.
      const limit = known ? pageSizeInUse : limits.maxPageSize;
      // The hub gets the next page ready while this one is being stored.
      const next: Promise<ReceivedPage> | undefined =
        cursor < head
          ? poll({ cursor, logId, marks: withMark({}, logId, mark) }, 0, signal, limit)
          : undefined;
      const settled = next?.catch(() => undefined);
      if (next) await yieldToInput();
      const isBack = !connection.isConnected() || page.restarted || isRecovering();
      if (!next) buffer.flush();
      await pages
        .store(page, next ? buffer.add : report, { isFirstCopy: !known })
        .finally(() => settled);
      const share = store.searchBacklog.wordsUpTo() === Infinity ? 1 : 1 - wordsShare;
      const done = Math.min(1, Math.max(0, cursor - start) / span) * share;
      connection.setCatchingUp(next || share < 1 ? done : null);
      connection.setHealth(page.health ?? {});
      connection.succeeded('receiving');
      parts.onContact(isBack);
      page = await next;
    }
    wasInterrupted = false;
  }

  return (report, signal) => {
    const buffer = createReportBuffer(report);
    return receive(report, buffer, signal).finally(buffer.flush);
  };
}
