import type { HubHttp } from '#shared/protocol/hubHttp';
import type { Operation } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import type { Change } from '#shared/protocol/records';
import {
  receivedResultSchema,
  syncFormat,
  type Batch,
  type BatchResult,
} from '#shared/protocol/sync';
import { readAnswer } from '#electron/network/hubClient';

/** The hub's `POST /operations`. */
export interface OperationsApi {
  /** Resolves to the records that the operation touched, and rejects with the hub's refusal. */
  send(operation: Operation): Promise<Change[]>;
  /**
   * Puts all that `start` sends into one request, and answers with the hub's whole result. Rejects if
   * the request fails, or if one of the calls sent nothing.
   */
  batch(start: () => Promise<unknown>[], options: BatchOptions): Promise<BatchResult>;
}

interface BatchOptions {
  logId?: string;
  signal?: AbortSignal;
}

export function createOperationsApi(http: HubHttp): OperationsApi {
  let open: { operations: Operation[]; result: Promise<BatchResult> } | undefined;

  async function post(
    operations: Operation[],
    { logId, signal }: BatchOptions,
  ): Promise<BatchResult> {
    const body: Batch = { logId, operations, format: syncFormat };
    return readAnswer(
      receivedResultSchema,
      await http({ method: 'POST', path: '/operations', body, signal }),
    );
  }

  return {
    async send(operation) {
      open?.operations.push(operation);
      const result = await (open?.result ?? post([operation], {}));
      const refused = result.refusals.find(({ id }) => id === operation.id);
      if (refused) throw FoyerError.fromProblem(refused.problem);
      return result.changes;
    },

    async batch(start, options) {
      const operations: Operation[] = [];
      // Deferred, so that `start` has added its operations by then.
      const result = Promise.resolve().then(() => post(operations, options));
      open = { operations, result };
      let calls: Promise<unknown>[];
      try {
        calls = start();
      } finally {
        open = undefined;
      }
      await Promise.allSettled([result, ...calls]);
      if (operations.length < calls.length)
        throw new Error('An operation was left out of its batch.');
      return result;
    },
  };
}
