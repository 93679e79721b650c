import { message } from '#shared/messages/message';
import type { HubRequest } from '#shared/protocol/hubHttp';
import { FoyerError, problemSchema } from '#shared/protocol/problem';
import { apiRoot } from '#shared/protocol/sync';
import { second } from '#shared/time/clock';

/** Asks the hub, and answers its JSON. Whatever goes wrong, it rejects with a `FoyerError`. */
export type AskHub = <Answer>(request: HubRequest, token?: string) => Promise<Answer>;

export function hubAt(origin: string): AskHub {
  return async ({ method, path, query = {}, body, signal, timeoutMs = 20 * second }, token) => {
    const given = Object.entries(query).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, String(value)]],
    );
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, timeoutMs);
    signal?.addEventListener('abort', abort);
    try {
      const response = await fetch(`${origin}${apiRoot}${path}?${new URLSearchParams(given)}`, {
        method,
        headers: {
          'content-type': 'application/json',
          ...(token && { authorization: `Bearer ${token}` }),
        },
        body: JSON.stringify(body),
        signal: controller.signal,
      });
      const answer = await response.json();
      if (response.ok) return answer;
      throw FoyerError.fromProblem(problemSchema.parse(answer));
    } catch (cause) {
      if (cause instanceof FoyerError) throw cause;
      throw new FoyerError('unreachable', message('phone.unreachable'), { cause });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  };
}
