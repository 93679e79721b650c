import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import { noChoices } from '#shared/imports/importOptions';
import type { ImportProgress } from '#shared/imports/importReport';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { message } from '#shared/messages/message';
import { FoyerError, userMessageOf } from '#shared/protocol/problem';
import type { PassOptions, ShopChoices, SourceDraft, SourceListing } from '#shared/sources/source';
import { instantOf, minute } from '#shared/time/clock';
import type { HubParts } from '../storage/hubParts';
import { readState, writeState, type StateValue } from '../storage/hubState';
import { openUnitOfWork } from '../storage/unitOfWork';
import { applyPass, type PassResult } from './applyPass';
import { withListNotes } from './listNotes';
import { choicesFor, completed, openSource, type OpenSource, type ShopAccess } from './openSource';
import { hasStagedPages, readSource, type SourceReading } from './readSource';
import { planNextRereading } from './rereading';
import { ShopFailure } from './shopClient';
import { changeListing, listingOf, patchListing, requireListing, saveSource } from './sourceStore';
import { createWriteBack } from './writeBack';

type Request = PassOptions & { onProgress?(progress: ImportProgress): void };

/** All that is done with shops, for the hub and for the command line. */
export interface SourceService {
  choicesFor(draft: SourceDraft): Promise<ShopChoices>;
  /** Runs a first pass. The source is saved unless that is a dry run or raises a question. */
  add(draft: SourceDraft, request: Request): Promise<PassResult>;
  /** Throws on a failure, and returns an obstacle. Either is also noted in the source's listing. */
  pass(id: string, request?: Request): Promise<PassResult>;
  /** Sends a batch of check-ins, if the source writes back. Resolves to whether more are waiting. */
  writeBack(id: string): Promise<boolean>;
  /** Makes `writeBack` look at every check-in again. */
  rewind(id: string): void;
}

type Trouble = Pick<SourceListing, 'failure' | 'waitsFor'>;

interface Connection extends OpenSource {
  writeBack(): Promise<boolean>;
  queue: ReturnType<typeof createTaskQueue>;
  /** Kept apart for reading and for writing back, so that a good pass does not hide that writing fails. */
  troubles: { in?: Trouble; back?: Trouble };
}

const usualPass: Request = { dryRun: false, isApproved: false, choices: noChoices };

export function createSourceService(parts: Omit<HubParts, 'log'> & ShopAccess): SourceService {
  const { database, clock } = parts;
  const connections = new Map<string, Connection>();
  /** What was previewed is what is applied, and a large shop is not read twice. */
  const previewed = new LRUCache<Connection, SourceReading>({
    max: 3,
    ttl: 30 * minute,
    ttlAutopurge: true,
  });
  const now = (): string => instantOf(clock());

  /**
   * A connection is reused while its draft is the same, because it caches the shop's names and counts its
   * requests.
   */
  function connectionFor(draft: SourceDraft): Connection {
    const opened = openSource(draft, parts);
    const essenceOf = ({ key, url, list, admitsUnpaid = false }: SourceDraft): unknown => [
      key,
      url,
      list,
      admitsUnpaid,
    ];
    const known = connections.get(opened.id);
    if (known && isDeepStrictEqual(essenceOf(known.draft), essenceOf(draft)))
      return Object.assign(known, { draft });
    const connection = {
      ...opened,
      writeBack: createWriteBack(opened, parts),
      queue: createTaskQueue(),
      troubles: {},
    };
    connections.set(opened.id, connection);
    return connection;
  }

  async function note(id: string, { failure, waitsFor }: Trouble): Promise<void> {
    const listing = await requireListing(database.reader, id);
    if (JSON.stringify([listing.failure, listing.waitsFor]) === JSON.stringify([failure, waitsFor]))
      return;
    await database.write(async (db) => {
      const unitOfWork = await openUnitOfWork(db);
      await patchListing(unitOfWork, id, now(), { failure, waitsFor });
      await unitOfWork.flush();
    });
  }

  function noteTrouble(
    { id, troubles }: Connection,
    way: 'in' | 'back',
    trouble: Trouble | undefined,
  ): Promise<void> {
    troubles[way] = trouble;
    return note(id, troubles.in ?? troubles.back ?? { failure: null, waitsFor: null });
  }

  async function noteFailure(
    connection: Connection,
    way: 'in' | 'back',
    error: unknown,
  ): Promise<never> {
    if (parts.stop.aborted) throw error;
    const { needsKey, retryAfterMs } =
      error instanceof ShopFailure ? error.remedy : ({} as ShopFailure['remedy']);
    await noteTrouble(connection, way, {
      failure: userMessageOf(error),
      waitsFor: needsKey ? 'key' : null,
    });
    if (retryAfterMs) {
      await database.write(async (db) => {
        const progress = await readState(db, ['sourceProgress', connection.id]);
        if (progress)
          await writeState(db, ['sourceProgress', connection.id], {
            ...progress,
            notBefore: instantOf(clock() + retryAfterMs),
          });
      });
    }
    throw error;
  }

  async function stored(
    id: string,
  ): Promise<{ connection: Connection; progress: StateValue<'sourceProgress'> }> {
    const listing = await requireListing(database.reader, id);
    const access = await readState(database.reader, ['sourceAccess', id]);
    const progress = await readState(database.reader, ['sourceProgress', id]);
    if (!access || !progress) {
      const failure = message('source.failure.keyStayedBehind');
      await note(id, { failure, waitsFor: 'key' });
      throw new FoyerError('conflict', failure);
    }
    const connection = connectionFor({ ...listing, key: access.key, url: access.url });
    const retryAfterMs = Date.parse(progress.notBefore ?? '') - clock();
    if (retryAfterMs > 0)
      throw new ShopFailure(message('source.failure.busy', { shop: connection.kind.name }), {
        retryAfterMs,
      });
    return { connection, progress };
  }

  async function run(
    connection: Connection,
    from: string | undefined,
    request: Request,
    isNew: boolean,
  ): Promise<PassResult> {
    const { onProgress = () => undefined, dryRun, isApproved } = request;
    const last = previewed.get(connection);
    // A sheet is fetched for each preview, since it is often edited between two.
    const seen = (dryRun ? !last?.file : isApproved) ? last : undefined;
    const isFirst =
      isNew || !(await readState(database.reader, ['sourceProgress', connection.id]))?.lastPassAt;
    const reading =
      seen && seen.from === from
        ? seen
        : await readSource(connection, { from, isFirst, dryRun }, parts, (done) =>
            onProgress({ stage: 'reading', done }),
          );
    if (dryRun) previewed.set(connection, reading, { noUpdateTTL: true });
    const result = await applyPass(database, connection, reading, {
      ...request,
      isNew,
      now: now(),
      onProgress,
    });
    if (!dryRun && !result.obstacle) previewed.delete(connection);
    if (!dryRun && reading.isComplete && reading.cursor)
      await planNextRereading(parts, connection.id, !result.obstacle);
    return result;
  }

  /** Saves a source whose first pass broke off, so that the hub or `foyer source sync` goes on with it. */
  function keepUnfinished({ id, draft }: Connection, { choices }: Request): Promise<void> {
    return database.write(async (db) => {
      const unitOfWork = await openUnitOfWork(db);
      await saveSource(db, { id, draft }, { choices });
      await changeListing(unitOfWork, { id, now: now() }, () => listingOf(draft));
      await unitOfWork.flush();
    });
  }

  return {
    choicesFor: (draft) => choicesFor(draft, parts),

    async add(given, request) {
      const { draft, list } = await completed(given, parts);
      const connection = connectionFor(draft);
      return connection.queue.run(async () => {
        const result = await run(connection, undefined, request, true).catch(
          async (error: unknown) => {
            if (request.dryRun || !(await hasStagedPages(database, connection.id))) throw error;
            await keepUnfinished(connection, request);
            return noteFailure(connection, 'in', error);
          },
        );
        if (result.report.applied) await noteTrouble(connection, 'in', result.obstacle);
        return { ...result, report: withListNotes(result.report, connection, list) };
      });
    },

    async pass(id, request = usualPass) {
      return (await stored(id)).connection.queue.run(async () => {
        const { connection, progress } = await stored(id);
        const { columns, words, ...others } = request.choices;
        const choices = {
          ...progress.choices,
          ...others,
          columns: { ...progress.choices.columns, ...columns },
          words: { ...progress.choices.words, ...words },
        };
        const result = await run(connection, progress.cursor, { ...request, choices }, false).catch(
          (error: unknown) =>
            request.dryRun ? Promise.reject(error) : noteFailure(connection, 'in', error),
        );
        if (!request.dryRun) await noteTrouble(connection, 'in', result.obstacle);
        return result;
      });
    },

    async writeBack(id) {
      const { connection, progress } = await stored(id);
      // Nothing is written before the first pass has shown which check-ins the shop already has.
      if (!connection.draft.writesBack || !progress.lastPassAt) {
        connection.troubles.back = undefined;
        return false;
      }
      const hasMore = await connection.queue
        .run(connection.writeBack)
        .catch((error: unknown) => noteFailure(connection, 'back', error));
      if (connection.troubles.back) await noteTrouble(connection, 'back', undefined);
      return hasMore;
    },

    rewind(id) {
      const connection = connections.get(id);
      if (connection) connection.writeBack = createWriteBack(connection, parts);
    },
  };
}
