import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { limits } from '#shared/protocol/fields';
import { currentFormat } from '#shared/protocol/format';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { RecordCopy } from '#shared/protocol/offer';
import { doorKinds, type Operation } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { loadRecord, recordOf } from '#shared/protocol/records';
import { receivedResultSchema, type Batch } from '#shared/protocol/sync';
import { instantOf } from '#shared/time/clock';
import type { Db } from '../../database/hubDatabase';
import { readAnswer } from '#electron/network/hubClient';
import type { HubParts } from '../../storage/hubParts';
import { readState, writeState } from '../../storage/hubState';
import { readLog } from '../../storage/recordReads';
import { sealRecord } from '../../storage/seals';

const batchSize = 100;

/** The next of the records that a stand-in has changed, as many as fit comfortably in one request. */
async function nextBatch(
  db: Db,
  after: number,
  now: string,
): Promise<{ operations: Operation[]; upTo: number }> {
  const log = await readLog(db);
  const rows = await db
    .selectFrom('records')
    .select(['seq', 'kind', 'id', 'body'])
    .where('seq', '>', after)
    .orderBy('seq')
    .limit(batchSize)
    .execute();
  let bytes = 0;
  const fitting = rows.filter(
    ({ body }, index) => (bytes += Buffer.byteLength(body)) < limits.bodyBytes / 8 || index === 0,
  );
  const operations = fitting
    .filter(({ kind }) => doorKinds.includes(kind))
    .map(({ kind, id, body }): Operation => {
      const copy = recordOf(kind, loadRecord(kind, body)) as RecordCopy;
      const payload = { copy, seal: sealRecord(copy, log) };
      return { type: 'record.merge', id: randomUUID(), at: now, subjectId: id, payload };
    });
  return { operations, upTo: fitting.at(-1)?.seq ?? after };
}

/**
 * Returns a function that sends the hub every record changed since the change `forkedAt`, as a desk would
 * give it back. Each call carries on from the last, also after a restart.
 */
export function createHandBack(
  { database, clock, log }: HubParts,
  forkedAt: number,
): (http: HubHttp) => Promise<void> {
  const db = database.reader;

  return async (http) => {
    let done = (await readState(db, 'handedBack')) ?? { logId: '', upTo: forkedAt };
    const { seq: head } = await readLog(db);
    for (let isSent = false; !isSent;) {
      const { operations, upTo } = await nextBatch(db, done.upTo, instantOf(clock()));
      const body: Batch = { operations, format: currentFormat };
      const answer = await http({ method: 'POST', path: '/operations', body });
      const { logId, refusals } = readAnswer(receivedResultSchema, answer);
      for (const { problem } of refusals)
        log('the hub refused a record', FoyerError.fromProblem(problem));
      // If the hub now has another log, it may have lost what was handed back so far.
      const startsOver = logId !== done.logId && done.upTo > forkedAt;
      isSent = !startsOver && (upTo >= head || upTo === done.upTo);
      const reached = { logId, upTo: startsOver ? forkedAt : upTo };
      if (!isDeepStrictEqual(reached, done))
        await database.write((writer) => writeState(writer, 'handedBack', reached), {
          quiet: true,
        });
      done = reached;
    }
  };
}
