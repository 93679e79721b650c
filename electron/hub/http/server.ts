import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { fastify, type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { v7 as timeOrderedId } from 'uuid';
import type { ZodType } from 'zod';
import { message } from '#shared/messages/message';
import { untranslated } from '#shared/messages/untranslated';
import { limits } from '#shared/protocol/fields';
import type { Log } from '#shared/protocol/log';
import { FoyerError, parseInput } from '#shared/protocol/problem';
import type { Role, StationIdentity } from '#shared/protocol/roles';
import { apiRoot } from '#shared/protocol/sync';
import { instantOf, type Clock } from '#shared/time/clock';
import { digestOf, fingerprintOf, idFrom } from '#electron/database/digest';
import type { Write } from '../storage/writeQueue';
import { createIdempotency, onceFor, withoutKey, type Once } from './idempotency';
import { sendProblem } from './problems';
import { Download, type Route } from './route';

export type Authenticate = (token: string) => Promise<StationIdentity>;

export interface ServerParts {
  authenticate: Authenticate;
  noteContact(stationId: string): void;
  write: Write;
  clock: Clock;
  log: Log;
  /** The error for a path that has no route, if not "not found". */
  noRoute?: FoyerError;
}

const parsed = (schema: ZodType | undefined, input: unknown): unknown =>
  schema ? parseInput(schema, input) : input;

function signalOf({ raw }: FastifyReply): AbortSignal {
  const controller = new AbortController();
  if (raw.destroyed) controller.abort();
  else raw.once('close', () => raw.writableEnded || controller.abort());
  return controller.signal;
}

const tokenOf = ({ headers }: FastifyRequest): string | undefined =>
  /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];

function addRoute(app: FastifyInstance, route: Route, parts: ServerParts): void {
  const withIdempotencyKey = createIdempotency(parts.write);
  async function callerOf(
    request: FastifyRequest,
    roles: readonly Role[],
  ): Promise<StationIdentity> {
    const token = tokenOf(request);
    if (!token)
      throw new FoyerError(
        'unauthorised',
        untranslated('Send a token, as "Authorization: Bearer TOKEN".'),
      );
    const caller = await parts.authenticate(token);
    if (roles.includes(caller.role)) return caller;
    throw new FoyerError('forbidden', message('problem.hub.roleForbidden', { role: caller.role }));
  }

  async function answer(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    const input = {
      params: parsed(route.params, request.params),
      query: parsed(route.query, request.query),
      body: parsed(route.body, request.body),
      address: request.ip,
      signal: () => signalOf(reply),
    };
    if (!route.roles) return route.handle(input);

    const authenticate = (): Promise<StationIdentity> => callerOf(request, route.roles);
    const caller = await authenticate();
    parts.noteContact(caller.id);
    const key = route.method === 'GET' ? undefined : request.headers['idempotency-key'];
    const operationId = key ? idFrom(`${caller.id} ${String(key)}`) : timeOrderedId();
    const context = { caller, now: instantOf(parts.clock()) };
    const act = (once: Once): Promise<unknown> =>
      route.handle({ ...input, context, operationId, once, authenticate });
    if (!key || route.handlesIdempotency) return act(withoutKey);
    const { method, url, body } = request;
    const fingerprint = fingerprintOf([method, url, Buffer.isBuffer(body) ? digestOf(body) : body]);
    const keyed = { id: operationId, fingerprint, token: tokenOf(request) ?? '' };
    return withIdempotencyKey(keyed, () => act(onceFor(keyed)), {
      streams: Boolean(route.uploadLimit),
    });
  }

  app.route({
    method: route.method,
    url: apiRoot + route.path,
    bodyLimit: route.uploadLimit ?? route.bodyLimit ?? limits.bodyBytes,
    // Before the body is read, so that a stranger cannot make the hub take in a large one.
    async onRequest(request) {
      if (route.roles) await callerOf(request, route.roles);
    },
    async handler(request, reply) {
      const result = await answer(request, reply);
      reply.status(route.status ?? 200).header('cache-control', 'no-store');
      if (route.isLarge?.(result) && /\bgzip\b/.test(request.headers['accept-encoding'] ?? '')) {
        const packed = await promisify(gzip)(JSON.stringify(result), { level: 1 });
        return reply.type('application/json').header('content-encoding', 'gzip').send(packed);
      }
      return result instanceof Download
        ? reply.type(result.type).send(result.content)
        : reply.send(result);
    },
  });
}

function acceptJson(app: FastifyInstance): void {
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.removeAllContentTypeParsers();
  // Many clients name a content type on every request, with or without a body.
  app.addContentTypeParser<string>(
    'application/json',
    { parseAs: 'string' },
    (request, body, done) => (body === '' ? done(null, undefined) : parseJson(request, body, done)),
  );
}

/** `addPages` adds what is served beside the API. */
export async function createServer(
  routes: Route[],
  parts: ServerParts,
  addPages?: (app: FastifyInstance) => void,
): Promise<FastifyInstance> {
  const app = fastify({
    frameworkErrors: (error, _request, reply) => void sendProblem(reply, error, parts.log),
  });
  app.setErrorHandler((error, _request, reply) => sendProblem(reply, error, parts.log));
  const noRoute =
    parts.noRoute ?? new FoyerError('not-found', message('problem.hub.noRoute', { root: apiRoot }));
  app.setNotFoundHandler((_request, reply) => sendProblem(reply, noRoute, parts.log));
  acceptJson(app);
  addPages?.(app);

  for (const route of routes.filter(({ uploadLimit }) => !uploadLimit)) addRoute(app, route, parts);
  await app.register(async (uploads) => {
    uploads.removeAllContentTypeParsers();
    uploads.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) =>
      done(null, body),
    );
    for (const route of routes.filter(({ uploadLimit }) => uploadLimit))
      addRoute(uploads, route, parts);
  });
  await app.ready();
  return app;
}
