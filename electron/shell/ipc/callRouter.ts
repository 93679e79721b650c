import { ContractViolation, createContractRegistry } from '#shared/contracts/contractRegistry';
import { message } from '#shared/messages/message';
import type { Reply } from '#shared/protocol/ipc/bridge';
import { calls, type CallName, type Handlers } from '#shared/protocol/ipc/calls';
import type { Caller } from '#shared/protocol/ipc/defineCall';
import type { Log } from '#shared/protocol/log';
import { FoyerError, inputError, problemOf } from '#shared/protocol/problem';

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(calls, name);
}

/** Routes every IPC call to its handler, after checking the caller's permission and the input's contract. */
export function createCallRouter(
  handlers: Handlers,
  callers: () => Caller[],
  log: Log,
): (name: unknown, input: unknown) => Promise<Reply> {
  const contractRegistry = createContractRegistry();
  for (const [name, { input }] of Object.entries(calls)) contractRegistry.define(name, input);

  function checked(name: CallName, input: unknown): never {
    try {
      return contractRegistry.assert(name, input) as never;
    } catch (error) {
      if (!(error instanceof ContractViolation)) throw error;
      log(`the contract "${error.contract}" was not fulfilled`);
      throw inputError(error.issues);
    }
  }

  return async (name, input) => {
    try {
      if (!isCallName(name)) throw new FoyerError('not-found', message('problem.call.unknown'));
      if (!callers().some((caller) => calls[name].callers.includes(caller))) {
        throw new FoyerError('forbidden', message('problem.call.forbidden'));
      }
      const value = await handlers[name](checked(name, input));
      // An undeclared return value is dropped: it is not meant for the page, and may not be
      // serialisable.
      return { value: calls[name].hasAnswer ? value : undefined };
    } catch (error) {
      const problem = problemOf(error);
      if (problem.status >= 500) log(`${String(name)} failed`, error);
      return { problem };
    }
  };
}
