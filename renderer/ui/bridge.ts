import { unpack, type Bridge } from '#shared/protocol/ipc/bridge';
import type { CallInput, CallName, CallOutput } from '#shared/protocol/ipc/calls';
import { FoyerError } from '#shared/protocol/problem';

declare global {
  interface Window {
    foyer: Bridge;
  }
}

/** Calls the main process. A refusal rejects with a `FoyerError`, whose message is for the user. */
export async function call<N extends CallName>(
  name: N,
  ...[input]: CallInput<N> extends undefined ? [] : [CallInput<N>]
): Promise<CallOutput<N>> {
  // Svelte's state is made of proxies, which cannot cross to another process.
  const plain: unknown =
    input === undefined || ArrayBuffer.isView(input) ? input : JSON.parse(JSON.stringify(input));
  const reply = unpack(await window.foyer.call(name, plain));
  if ('problem' in reply) throw FoyerError.fromProblem(reply.problem);
  return reply.value as CallOutput<N>;
}
