import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { digestOf } from '#electron/database/digest';
import type { Db } from '../database/hubDatabase';
import { seal, unseal } from '../storage/seals';
import type { UnitOfWork } from '../storage/unitOfWork';
import type { Write } from '../storage/writeQueue';

/**
 * Inside a write transaction: does the work, unless a request with the same `Idempotency-Key` has,
 * and then answers as that one did.
 */
export type Once = <T>(db: Db, work: () => Promise<T>) => Promise<T>;

export const withoutKey: Once = (_db, work) => work();

export interface KeyedRequest {
  id: string;
  fingerprint: string;
  /**
   * The caller's token, which encrypts the stored answer. The hub does not store tokens, so its disk alone
   * cannot reveal the answer.
   */
  token: string;
}

/** Whether this very request or operation was carried out before. The same id for another one is an error. */
export async function isRepeat(
  unitOfWork: UnitOfWork,
  id: string,
  fingerprint: string,
): Promise<boolean> {
  const earlier = await unitOfWork.fingerprintOf(id);
  if (earlier === undefined || earlier === fingerprint) return earlier !== undefined;
  throw new FoyerError('key-reused', message('problem.hub.keyReused'), {
    field: 'Idempotency-Key',
  });
}

const keyOf = ({ token }: KeyedRequest): string => digestOf(`replies ${token}`);

async function earlierReply(
  db: Db,
  request: KeyedRequest,
): Promise<{ value: unknown } | undefined> {
  const row = await db
    .selectFrom('replies')
    .select('sealed')
    .where('id', '=', request.id)
    .executeTakeFirst();
  if (!row) return undefined;
  const reply = row.sealed && unseal(row.sealed, keyOf(request));
  if (!reply) throw new FoyerError('conflict', message('problem.hub.replyForgotten'));
  return reply as { value: unknown };
}

async function keepReply(db: Db, request: KeyedRequest, value: unknown): Promise<void> {
  await db
    .insertInto('replies')
    .values({ id: request.id, sealed: seal({ value }, keyOf(request)) })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export function onceFor(request: KeyedRequest): Once {
  return async <T>(db: Db, work: () => Promise<T>) => {
    const earlier = await earlierReply(db, request);
    if (earlier) return earlier.value as T;
    const value = await work();
    await keepReply(db, request, value);
    return value;
  };
}

/**
 * Answers a repeated request as the first time, and refuses another request under the same key. A
 * handler whose work must not happen twice even after a crash also does it inside `once`.
 */
export function createIdempotency(
  write: Write,
): (
  request: KeyedRequest,
  act: () => Promise<unknown>,
  options: { streams: boolean },
) => Promise<unknown> {
  const underWay = new Map<string, Promise<unknown>>();

  async function answer(
    request: KeyedRequest,
    act: () => Promise<unknown>,
    streams: boolean,
  ): Promise<unknown> {
    const { id, fingerprint } = request;
    const earlier = await write(async (unitOfWork) =>
      (await isRepeat(unitOfWork, id, fingerprint)) && !streams
        ? earlierReply(unitOfWork.db, request)
        : undefined,
    );
    if (earlier) return earlier.value;
    const result = await act();
    await write(async (unitOfWork) => {
      if (!(await unitOfWork.fingerprintOf(id))) unitOfWork.markApplied(id, fingerprint);
      if (!streams) await keepReply(unitOfWork.db, request, result);
    });
    return result;
  }

  return (request, act, { streams }) => {
    const run = (): Promise<unknown> => answer(request, act, streams);
    const result = (underWay.get(request.id) ?? Promise.resolve()).then(run, run);
    underWay.set(request.id, result);
    return result.finally(() => underWay.get(request.id) === result && underWay.delete(request.id));
  };
}
