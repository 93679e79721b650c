import { limits } from '#shared/protocol/fields';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { Envelope } from '#shared/protocol/operationEnvelope';
import {
  waitsForHub,
  type Operation,
  type OperationOf,
  type OperationType,
} from '#shared/protocol/operations';
import { hasCode } from '#shared/protocol/problem';
import { startRetryLoop, type Backoff, type RetryLoop } from '#shared/time/retryLoop';
import { sendBatch, type SendOperation } from '../http/operationsApi';
import type { RefusedOperation } from '../storage/outbox';
import type { StationStore } from '../storage/stationStore';
import type { Connection } from './connection';
import type { HubClock } from '#shared/time/hubClock';
import type { PendingWrites } from './pendingWrites';

type Delivery = { envelope: Envelope; send: SendOperation };
type Deliver<T extends OperationType> = (
  operation: OperationOf<T>,
  delivery: Delivery,
) => Promise<unknown>;

interface SenderParts {
  store: Pick<StationStore, 'outbox' | 'state'>;
  pending: PendingWrites;
  connection: Pick<Connection, 'isConnected' | 'succeeded' | 'failed' | 'forgetFailure'>;
  clock: Pick<HubClock, 'isInDoubt'>;
  backoff: Backoff;
  yieldToInput(): Promise<void>;
}

export interface OutboxSender extends RetryLoop {
  /** How many of the waiting operations are on their way right now. */
  inFlight(): number;
  /** Hands the operations of one type to a client of their own, each with its place in the batch. */
  deliverWith<T extends OperationType>(type: T, deliver: Deliver<T>): void;
}

/** Small enough that taking in the answer never holds up a key press. */
const fullBatch = Math.min(100, limits.batchOperations);

/** Delivers the outbox in order, a batch at a time, and never gives up on a network failure. */
export function startOutboxSender(http: HubHttp, parts: SenderParts): OutboxSender {
  const { pending, connection, backoff } = parts;
  const { outbox, state } = parts.store;
  let batchSize = fullBatch;
  let inFlight = 0;
  const clients = new Map<
    OperationType,
    (operation: never, delivery: Delivery) => Promise<unknown>
  >();

  function deliver(operation: Operation, send: SendOperation): Promise<unknown> {
    const { type, subjectId, payload, ...envelope } = operation;
    return clients.get(type)?.(operation as never, { envelope, send }) ?? send(operation);
  }

  function refuse(refused: RefusedOperation[]): void {
    const refusals = refused.map(({ operation, problem }) => ({ id: operation.id, problem }));
    pending.settle(
      refused.map(({ operation }) => operation),
      { refusals, changes: [], head: Infinity },
    );
  }

  async function sendNext(signal: AbortSignal): Promise<'again' | 'idle'> {
    // Sending makes work for this thread, the screen and perhaps a hub on this computer. The verdict is drawn first.
    await parts.yieldToInput();
    const position = state.get('position');
    // After an outage, a restore or a jump of its clock, the station first learns what the hub knows
    // and what time it is.
    if (position?.phase !== 'following' || !connection.isConnected() || parts.clock.isInDoubt())
      return 'idle';
    const { operations, invalid } = outbox.nextBatch(
      batchSize,
      position.standIn ? waitsForHub : undefined,
    );
    if (invalid.length > 0) refuse(invalid);
    const [first] = operations;
    if (!first) {
      // The operations that failed to send may now be held back for the hub, so the failure is over.
      connection.forgetFailure('sending');
      return invalid.length > 0 ? 'again' : 'idle';
    }

    try {
      inFlight = operations.length;
      const callers = operations.map(
        (operation) => (send: SendOperation) => deliver(operation, send),
      );
      const result = await sendBatch(http, callers, {
        logId: position.logId,
        mark: state.get('marks')?.[position.logId],
        signal,
      });
      // An answer from before a restore confirms nothing.
      if (result.logId === state.get('position')?.logId) pending.settle(operations, result);
      batchSize = Math.min(fullBatch, batchSize * 2);
    } catch (error) {
      if (!hasCode(error, 'too-large', 'invalid')) throw error;
      // The batch was turned down whole. Halving it finds the operation that is to blame.
      batchSize = Math.ceil(operations.length / 2);
      if (operations.length === 1) refuse([{ operation: first, problem: error.toProblem() }]);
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
  return {
    ...loop,
    inFlight: () => inFlight,
    deliverWith: (type, client) => void clients.set(type, client),
  };
}
