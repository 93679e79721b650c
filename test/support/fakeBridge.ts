import { pack, type Bridge, type LiveUpdate, type Packed } from '#shared/protocol/ipc/bridge';
import { calls, type CallName, type Handlers } from '#shared/protocol/ipc/calls';
import { parseInput, problemOf } from '#shared/protocol/problem';

/**
 * `window.foyer` with no main process behind it. As in the app, input is checked against the call's
 * schema, everything crosses as a copy, and a failure comes back as a problem.
 */
export class FakeBridge implements Bridge {
  readonly #received: { name: CallName; input: unknown }[] = [];
  readonly #gates = new Map<CallName, Promise<void>>();
  readonly #listeners: ((update: Packed<LiveUpdate>) => void)[] = [];

  constructor(readonly handlers: Partial<Handlers>) {}

  async call(name: CallName, input: unknown) {
    const copy = structuredClone(input);
    this.#received.push({ name, input: copy });
    const gate = this.#gates.get(name);
    this.#gates.delete(name);
    try {
      const handler = this.handlers[name] as (input: unknown) => unknown;
      return pack({ value: await handler(parseInput(calls[name].input, copy)) });
    } catch (error) {
      return pack({ problem: problemOf(error) });
    } finally {
      await gate;
    }
  }

  listen(listener: (update: Packed<LiveUpdate>) => void): void {
    this.#listeners.push(listener);
  }

  publish(live: LiveUpdate['live']): void {
    for (const listener of this.#listeners) listener(pack({ live, complete: false }));
  }

  inputsOf(name: CallName): unknown[] {
    return this.#received.filter((call) => call.name === name).map(({ input }) => input);
  }

  /** From now on, this call fails. */
  refuse(name: CallName, error: Error): void {
    Object.assign(this.handlers, { [name]: () => Promise.reject(error) });
  }

  /** Holds back the reply to the next such call, until the returned function is called. */
  delayNext(name: CallName): () => void {
    let release!: () => void;
    this.#gates.set(name, new Promise((resolve) => (release = resolve)));
    return release;
  }
}
