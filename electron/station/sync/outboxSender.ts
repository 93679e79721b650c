import { limits } from '#shared/protocol/fields';
import { hasCode } from '#shared/protocol/problem';
import type { BatchWebApi } from '../attendees/attendeeWebApi';
import type { StationStore } from '../storage/stationStore';
import type { Connection } from './connection';
import type { PendingWrites } from './pendingWrites';
import { startRetryLoop, type Backoff, type RetryLoop } from './retryLoop';

export interface SenderParts {
  store: Pick<StationStore, 'outbox' | 'state'>;
  pending: PendingWrites;
  connection: Pick<Connection, 'isConnected' | 'succeeded' | 'failed'>;
  backoff: Backoff;
}

export interface OutboxSender extends RetryLoop {
  /** How many of the waiting operations are on their way right now. */
  inFlight(): number;
}

/** Small enough that taking in the answer never holds up a key press. */
const fullBatch = Math.min(100, limits.batchOperations);

/** Delivers the outbox in order, a batch at a time, and never gives up on a network failure. */
export function startOutboxSender(api: BatchWebApi, parts: SenderParts): OutboxSender {
  const {
    store: { outbox, state },
    pending,
    connection,
    backoff,
  } = parts;
  let batchSize = fullBatch;
  let inFlight = 0;

  async function sendNext(signal: AbortSignal): Promise<'again' | 'idle'> {
    const position = state.get('position');
    // After an outage or a restore, the station first learns what the hub knows and what time it is.
    if (!position || position.sweeping || !connection.isConnected()) return 'idle';
    const operations = outbox.nextBatch(batchSize);
    const [first] = operations;
    if (!first) return 'idle';

    try {
      inFlight = operations.length;
      const result = await api.send({ logId: position.logId, operations }, signal);
      // An answer from before a restore confirms nothing.
      if (result.logId === state.get('position')?.logId) pending.settle(operations, result);
      batchSize = Math.min(fullBatch, batchSize * 2);
    } catch (error) {
      if (!hasCode(error, 'too-large', 'invalid')) throw error;
      // The batch was turned down whole. Halving it finds the operation that is to blame.
      batchSize = Math.ceil(operations.length / 2);
      const refusals = [{ id: first.id, problem: error.toProblem() }];
      if (operations.length === 1)
        pending.settle(operations, { refusals, changes: [], head: Infinity });
    } finally {
      inFlight = 0;
    }
    connection.succeeded('sending');
    return 'again';
  }

  const loop = startRetryLoop({
    step: sendNext,
    onFailure: (error) => connection.failed('sending', error),
    backoff,
  });
  pending.onChange(loop.wake);
  return { ...loop, inFlight: () => inFlight };
}
