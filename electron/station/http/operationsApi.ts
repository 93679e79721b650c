import { currentFormat } from '#shared/protocol/format';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { Operation } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import type { Change } from '#shared/protocol/records';
import { receivedResultSchema, type Batch, type BatchResult } from '#shared/protocol/sync';
import { readAnswer } from '#electron/network/hubClient';

// The hub's `POST /operations`.

/** Sends one operation. Resolves to the records that were touched, and rejects with the hub's refusal. */
export type SendOperation = (operation: Operation) => Promise<Change[]>;

interface BatchOptions {
  logId?: string;
  mark?: string;
  signal?: AbortSignal;
}

async function post(
  http: HubHttp,
  operations: Operation[],
  { logId, mark, signal }: BatchOptions = {},
): Promise<BatchResult> {
  const body: Batch = { logId, mark, operations, format: currentFormat };
  const answer = await http({ method: 'POST', path: '/operations', body, signal });
  return readAnswer(receivedResultSchema, answer);
}

function outcomeOf(operation: Operation, { refusals, changes }: BatchResult): Change[] {
  const refused = refusals.find(({ id }) => id === operation.id);
  if (refused) throw FoyerError.fromProblem(refused.problem);
  return changes;
}

/** Sends each operation in a request of its own. */
export function sendAlone(http: HubHttp): SendOperation {
  return async (operation) => outcomeOf(operation, await post(http, [operation]));
}

/**
 * Sends one operation for each caller, in one request and in the callers' order. Each caller is given the
 * `send` for its place in the batch, and the request goes when every place is filled.
 */
export function sendBatch(
  http: HubHttp,
  callers: ((send: SendOperation) => Promise<unknown>)[],
  options: BatchOptions,
): Promise<BatchResult> {
  const operationOf = (caller: (typeof callers)[number]): Promise<Operation> =>
    new Promise((fillPlace, reject) => {
      const send: SendOperation = (operation) => {
        fillPlace(operation);
        return Promise.resolve().then(async () => outcomeOf(operation, await result));
      };
      caller(send).then(() => reject(new Error('A caller sent nothing in its batch.')), reject);
    });
  const result = Promise.all(callers.map(operationOf)).then((operations) =>
    post(http, operations, options),
  );
  return result;
}
