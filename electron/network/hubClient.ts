import http from 'node:http';
import https from 'node:https';
import { LRUCache } from 'lru-cache';
import type { ZodType } from 'zod';
import { message } from '#shared/messages/message';
import type { HubHttp, HubRequest } from '#shared/protocol/hubHttp';
import type { HubAccess, HubAddress } from '#shared/protocol/joining';
import { parseJson } from '#shared/protocol/parseJson';
import { FoyerError, problemSchema } from '#shared/protocol/problem';
import { apiRoot } from '#shared/protocol/sync';
import { isUntrustedCertificate } from '#shared/protocol/untrustedCertificate';
import { second } from '#shared/time/clock';
import { trustedAuthorities } from './authorities';
import { PinnedAgent } from './pinnedAgent';

/** Sends a request to any hub or standby. Whatever goes wrong, it rejects with a `FoyerError`. */
export type Send = (access: HubAccess, request: HubRequest) => Promise<Uint8Array>;

export const defaultTimeoutMs = 10 * second;

function unreachable(cause: unknown): FoyerError {
  if (cause instanceof FoyerError) return cause;
  const reason = isUntrustedCertificate(cause)
    ? message('problem.connection.untrusted')
    : message('problem.connection.unreachable');
  return new FoyerError('unreachable', reason, { cause });
}

const jsonIn = (content: Uint8Array): unknown => parseJson(new TextDecoder().decode(content));

/** Only the hub's problem document is a refusal. A proxy's or Wi-Fi portal's page is an outage. */
function failureIn(status: number, content: Buffer): FoyerError {
  const problem = problemSchema.safeParse(jsonIn(content)).data;
  if (problem) return FoyerError.fromProblem(problem);
  if (status === 413) return new FoyerError('too-large', message('problem.connection.tooLarge'));
  return new FoyerError('unreachable', message('problem.connection.status', { status }));
}

export function unintelligibleAnswer(cause?: unknown): FoyerError {
  return new FoyerError('unreachable', message('problem.connection.notAHub'), { cause });
}

export function readAnswer<T>(schema: ZodType<T>, content: Uint8Array): T {
  const result = schema.safeParse(jsonIn(content));
  if (result.success) return result.data;
  throw unintelligibleAnswer(result.error);
}

function exchange(access: HubAccess, agent: http.Agent, request: HubRequest): Promise<Buffer> {
  const { method, path, query = {}, body, timeoutMs = defaultTimeoutMs, signal, onData } = request;
  let bytesLeft = request.maxBytes ?? Infinity;
  const url = new URL(access.url + apiRoot + path);
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) url.searchParams.set(name, String(value));
  }
  const isFile = body instanceof Uint8Array;
  const headers = {
    ...(access.token && { authorization: `Bearer ${access.token}` }),
    ...(body !== undefined && {
      'content-type': isFile ? 'application/octet-stream' : 'application/json',
    }),
  };

  return new Promise((resolve, reject) => {
    const outgoing = (url.protocol === 'https:' ? https : http).request(url, {
      method,
      headers,
      agent,
    });
    const idleTimer = setTimeout(
      () => fail(new FoyerError('unreachable', message('problem.connection.timeout'))),
      timeoutMs,
    );
    const abort = (): void => fail(signal?.reason);
    function finish(): void {
      clearTimeout(idleTimer);
      signal?.removeEventListener('abort', abort);
    }
    function fail(cause: unknown): void {
      finish();
      outgoing.destroy();
      reject(unreachable(cause));
    }

    outgoing.on('error', fail).on('response', (response) => {
      const status = response.statusCode ?? 0;
      const chunks: Buffer[] = [];
      response.on('error', fail).on('data', (chunk: Buffer) => {
        if ((bytesLeft -= chunk.length) < 0) return fail(unintelligibleAnswer());
        idleTimer.refresh();
        chunks.push(chunk);
        try {
          if (status < 300) onData?.(chunk);
        } catch (error) {
          fail(error);
        }
      });
      response.on('end', () => {
        finish();
        if (status < 300) resolve(Buffer.concat(chunks));
        else reject(failureIn(status, Buffer.concat(chunks)));
      });
    });
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    else outgoing.end(isFile ? body : JSON.stringify(body));
  });
}

/** Keeps a pool of open connections for each address and pin. */
export function createSender(): { send: Send; close(): void } {
  // Limited in size, because anyone on the network can announce addresses.
  const agents = new LRUCache<string, http.Agent>({
    max: 200,
    dispose: (agent) => agent.destroy(),
  });

  function agentFor({ url, pin }: HubAddress): http.Agent {
    const key = `${url} ${pin}`;
    const makeSecure = (): http.Agent =>
      pin
        ? new PinnedAgent(pin)
        : new https.Agent({ keepAlive: true, secureContext: trustedAuthorities() });
    if (!agents.has(key))
      agents.set(
        key,
        url.startsWith('https:') ? makeSecure() : new http.Agent({ keepAlive: true }),
      );
    return agents.get(key) as http.Agent;
  }

  return {
    send: async (access, request) => exchange(access, agentFor(access), request),
    close: () => agents.clear(),
  };
}

/** A client of one hub. `access` is called for each request, since the hub's address can change. */
export function createHubClient(access: () => HubAccess | Promise<HubAccess>): {
  http: HubHttp;
  close(): void;
} {
  const { send, close } = createSender();
  return { http: async (request) => send(await access(), request), close };
}
