import type { Readable } from 'node:stream';
import { z, type ZodType } from 'zod';
import { idSchema } from '#shared/protocol/fields';
import type { HubRequest } from '#shared/protocol/hubHttp';
import type { Role, StationIdentity } from '#shared/protocol/roles';
import type { Once } from './idempotency';
import type { RequestContext } from './requestContext';

export const organiserOnly: readonly Role[] = ['organiser'];

/** For a path with `:id`. */
export const idParams = z.object({ id: idSchema });

interface OpenRequest<P, Q, B> {
  params: P;
  query: Q;
  body: B;
  /** The caller's network address. */
  address: string;
  /** Aborts when the caller goes away. */
  signal(): AbortSignal;
}

export interface RouteRequest<P = unknown, Q = unknown, B = unknown> extends OpenRequest<P, Q, B> {
  context: RequestContext;
  /** The same for the same caller and `Idempotency-Key`, and new where there is no key. */
  operationId: string;
  once: Once;
  /** Checks the token again. */
  authenticate(): Promise<StationIdentity>;
}

/** An answer that is not one JSON value. */
export class Download {
  constructor(
    readonly type: string,
    readonly content: Uint8Array | Readable,
  ) {}
}

interface Definition<P, Q, B, R> {
  summary: string;
  params?: ZodType<P>;
  query?: ZodType<Q>;
  body?: ZodType<B>;
  /** For the API's description, where the handler checks the details of the body itself. */
  documentedBody?: ZodType;
  /** The body is a file of up to this many bytes, and not JSON. */
  uploadLimit?: number;
  /** For a JSON body that may have more bytes than `limits.bodyBytes`. */
  bodyLimit?: number;
  status?: number;
  response?: ZodType<R>;
  /** Whether this answer is worth compressing, for a caller that accepts that. */
  isLarge?(answer: NoInfer<R>): boolean;
  /** The handler records `operationId` in the same transaction as its work. */
  handlesIdempotency?: boolean;
}

type Guarded<P, Q, B, R> = Definition<P, Q, B, R> & {
  roles: readonly Role[];
  handle(request: RouteRequest<P, Q, B>): Promise<NoInfer<R> | Download>;
};

type Open<P, Q, B, R> = Definition<P, Q, B, R> & {
  roles?: undefined;
  handle(request: OpenRequest<P, Q, B>): Promise<NoInfer<R>>;
};

type Method = HubRequest['method'];

/** One description serves to check the caller, to parse the request and to document the API. */
export type Route = { method: Method; path: string } & (
  Guarded<unknown, unknown, unknown, unknown> | Open<unknown, unknown, unknown, unknown>
);

/** `path` is below `/api/v1`, with `:name` for a parameter. */
export function route<P, Q, B, R = void>(
  method: Method,
  path: string,
  definition: Guarded<P, Q, B, R>,
): Route {
  return { method, path, ...definition };
}

/** A route that needs no token. */
export function openRoute<P, Q, B, R>(
  method: Method,
  path: string,
  definition: Open<P, Q, B, R>,
): Route {
  return { method, path, ...definition };
}
