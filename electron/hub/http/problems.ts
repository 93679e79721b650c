import type { FastifyReply } from 'fastify';
import { message } from '#shared/messages/message';
import { untranslated } from '#shared/messages/untranslated';
import { limits } from '#shared/protocol/fields';
import type { Log } from '#shared/protocol/log';
import { FoyerError, type Problem } from '#shared/protocol/problem';

function explain(error: unknown, bodyLimit: number): FoyerError {
  if (error instanceof FoyerError) return error;
  const status: unknown = error instanceof Error ? Reflect.get(error, 'statusCode') : undefined;
  if (status === 413) {
    return new FoyerError('too-large', message('problem.hub.bodyTooLarge', { max: bodyLimit }));
  }
  if (status === 415) {
    return new FoyerError('unsupported-type', untranslated('Send the body as application/json.'));
  }
  if (typeof status === 'number' && status < 500) {
    return new FoyerError(
      'invalid',
      message('problem.hub.unreadableRequest', { reason: (error as Error).message }),
    );
  }
  return new FoyerError('internal', message('problem.hub.failed'), {
    cause: error,
  });
}

/** The problem document for any failure. One that is the hub's own fault is logged. */
export function problemFor(
  error: unknown,
  log: Log,
  bodyLimit: number = limits.bodyBytes,
): Problem {
  const failure = explain(error, bodyLimit);
  const problem = failure.toProblem();
  if (problem.status >= 500 && problem.code !== 'unreachable') log('request failed', failure);
  return problem;
}

export function sendProblem(reply: FastifyReply, error: unknown, log: Log): FastifyReply {
  const problem = problemFor(error, log, reply.request.routeOptions.bodyLimit);
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  return reply.status(problem.status).type('application/problem+json').send(problem);
}
