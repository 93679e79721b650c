import { setTimeout as sleep } from 'node:timers/promises';
import type { ZodType } from 'zod';
import { createAttemptLimiter } from '#shared/limits/attemptLimiter';
import { message, type Message } from '#shared/messages/message';
import { parseJson } from '#shared/protocol/parseJson';
import { FoyerError } from '#shared/protocol/problem';
import { isUntrustedCertificate } from '#shared/protocol/untrustedCertificate';
import { hour, minute, second } from '#shared/time/clock';
import {
  requestExternal,
  type ExternalRequest,
  type ExternalResponse,
} from '../http/externalRequest';

/**
 * A failed request to a shop. Its message never quotes the address, the key or the shop's answer, which
 * may repeat either.
 */
export class ShopFailure extends FoyerError {
  constructor(
    reason: Message,
    readonly remedy: { needsKey?: boolean; retryAfterMs?: number; startsOver?: boolean } = {},
  ) {
    super('upstream', reason);
  }
}

/** For `catch`: a resource that the shop lacks, or that the key may not read, gives undefined. */
export function undefinedIfRefused(error: unknown): undefined {
  if (error instanceof ShopFailure && error.remedy.startsOver) return undefined;
  throw error;
}

interface ShopRequest extends Partial<Pick<ExternalRequest, 'method' | 'headers' | 'maxBytes'>> {
  json?: unknown;
  /** Sends no key, for an address that is its own credential. */
  withoutKey?: boolean;
  /** The statuses that the caller deals with, beside success. */
  expects?: number[];
}

/** Asks one shop, within its limits. It follows no redirect. */
export interface ShopClient {
  send(url: URL, request?: ShopRequest): Promise<ExternalResponse>;
  get<T>(
    url: URL,
    schema: ZodType<T>,
    request?: ShopRequest,
  ): Promise<{ body: T; headers: ExternalResponse['headers'] }>;
  /** The failure for an answer that makes no sense. */
  malformed(): ShopFailure;
}

/** A vendor's name, rate limit and way of sending the key. */
export interface ShopProfile {
  /**
   * Shown to users, and as the desk of a check-in made in the shop's own app. If it is empty, the
   * address's host is shown.
   */
  name: string;
  /** A little below what the shop allows. */
  rateLimit: { attempts: number; window: number };
  /** Undefined for a kind that takes no key. */
  keyHeaders?(key: string): Record<string, string>;
}

const defaultMaxBytes = 30 * 2 ** 20;
/** A longer wait ends the pass, which goes on later. */
const maxPauseMs = minute;
const maxPauses = 5;

function retryAfterMsOf({ headers }: ExternalResponse): number | undefined {
  const text = headers.get('retry-after') ?? '';
  const milliseconds = /^\d+$/.test(text) ? Number(text) * second : Date.parse(text) - Date.now();
  return Number.isNaN(milliseconds) ? undefined : Math.min(hour, Math.max(0, milliseconds));
}

function failureFor(response: ExternalResponse, shop: string, hasKey: boolean): ShopFailure {
  const { status, text } = response;
  const retryAfterMs = retryAfterMsOf(response);
  if (status === 429)
    return new ShopFailure(message('source.failure.busy', { shop }), { retryAfterMs });
  // Eventbrite answers a bad key with 400.
  if (hasKey && (status === 401 || (status === 400 && text.includes('INVALID_AUTH'))))
    return new ShopFailure(message('source.failure.key', { shop }), { needsKey: true });
  if ([401, 403, 404, 410].includes(status))
    return new ShopFailure(
      message(hasKey ? 'source.failure.noEvent' : 'source.failure.notPublic', { shop, status }),
      { startsOver: true },
    );
  if (status >= 300 && status < 400)
    return new ShopFailure(message('source.failure.elsewhere', { shop }));
  return new ShopFailure(message('source.failure.status', { shop, status }), {
    retryAfterMs,
    startsOver: status < 500,
  });
}

function failureToGet(error: unknown, shop: string): ShopFailure {
  if (error instanceof RangeError)
    return new ShopFailure(message('source.failure.tooLarge', { shop }));
  if (isUntrustedCertificate(error))
    return new ShopFailure(message('source.failure.untrusted', { shop }));
  const isLate = error instanceof Error && error.name === 'TimeoutError';
  return new ShopFailure(
    message(isLate ? 'source.failure.slow' : 'source.failure.unreachable', { shop }),
  );
}

export function createShopClient(
  kind: ShopProfile,
  { key, stop, timeoutMs = 30 * second }: { key?: string; stop: AbortSignal; timeoutMs?: number },
): ShopClient {
  const shop = kind.name;
  const limiter = createAttemptLimiter(kind.rateLimit, () => performance.now());
  const malformed = (): ShopFailure =>
    new ShopFailure(message('source.failure.malformed', { shop }));

  async function ask(url: URL, request: ShopRequest): Promise<ExternalResponse> {
    const { method = 'GET', json, maxBytes = defaultMaxBytes, withoutKey } = request;
    for (let wait = limiter.attempt(); wait > 0; wait = limiter.attempt())
      await sleep(wait, undefined, { signal: stop });
    const headers = {
      accept: 'application/json',
      ...(json !== undefined && { 'content-type': 'application/json' }),
      ...(key && !withoutKey && kind.keyHeaders?.(key)),
      ...request.headers,
    };
    const timeout = AbortSignal.timeout(timeoutMs);
    const signal = AbortSignal.any([stop, timeout]);
    return requestExternal(url.href, {
      method,
      headers,
      body: JSON.stringify(json),
      maxBytes,
      signal,
    }).catch((error: unknown) => {
      throw failureToGet(timeout.reason ?? error, shop);
    });
  }

  async function send(url: URL, request: ShopRequest = {}): Promise<ExternalResponse> {
    for (let pauses = 0; ; pauses++) {
      const response = await ask(url, request);
      const { status } = response;
      if ((status >= 200 && status < 300) || request.expects?.includes(status)) return response;
      const pauseMs = status === 429 ? retryAfterMsOf(response) : undefined;
      if (pauseMs === undefined || pauseMs > maxPauseMs || pauses === maxPauses)
        throw failureFor(response, shop, Boolean(key) && !request.withoutKey);
      await sleep(pauseMs, undefined, { signal: stop });
    }
  }

  return {
    send,
    malformed,
    async get(url, schema, request) {
      const { text, headers } = await send(url, request);
      const parsed = schema.safeParse(parseJson(text));
      if (!parsed.success) throw malformed();
      return { body: parsed.data, headers };
    },
  };
}
