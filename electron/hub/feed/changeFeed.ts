import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { recentCount, registrationOf, type Summary } from '#shared/counts/summary';
import { withRoomsAt } from '#shared/counts/tallies';
import { limits } from '#shared/protocol/fields';
import { lineageOf, lineageSchema, marksSchema, sharedUpTo } from '#shared/protocol/lineage';
import { parseJson } from '#shared/protocol/parseJson';
import { recordOf, tryLoadRecord } from '#shared/protocol/records';
import { deskRoles, type Role } from '#shared/protocol/roles';
import type { ChangesPage, ChangesQuery } from '#shared/protocol/sync';
import { second } from '#shared/time/clock';
import { idFrom } from '#electron/database/digest';
import type { Db, HubDatabase } from '../database/hubDatabase';
import { countedRulesOf } from '../database/recount';
import { hasLost } from '../storage/logMarks';
import {
  ancestryOf,
  readAttendeePage,
  readBreakdown,
  readLog,
  readSection,
  readTallies,
  type LogRow,
} from '../storage/recordReads';
import { kindsVisibleTo } from './visibility';

export interface FeedPage extends Pick<
  ChangesPage,
  'restarted' | 'sharedUpTo' | 'cursor' | 'changes'
> {
  log: LogRow;
  /** The reader has seen a commit of this log that the hub has lost. */
  hasLostCommit: boolean;
  /** Stored records that are beyond repair. They must not hold up the others. */
  unreadable: { seq: number; kind: string; body: { id: string } }[];
}

export interface ChangeFeed {
  /** The changes after a cursor. While there are none, it waits, as long as the query allows. */
  next(query: ChangesQuery, role: Role, signal: AbortSignal): Promise<FeedPage>;
  /** Ends the long polls that are waiting. */
  interrupt(): void;
  /** Ends all long polls, and makes later ones answer at once. */
  stop(): void;
}

export async function readSummary(
  db: Db,
  role: Role,
  now: string,
  listId = mainEntrance.id,
): Promise<Summary> {
  const { shortNames } = await readSection(db, 'dashboard');
  const newest = await readAttendeePage(db, { limit: recentCount, order: 'desc' });
  return {
    tallies: withRoomsAt(await readTallies(db), countedRulesOf(await readLog(db)), now),
    breakdown: await readBreakdown(db, listId),
    recent: newest.map((attendee) => {
      const id = deskRoles.includes(role) ? attendee.id : idFrom(`registration ${attendee.number}`);
      return { ...registrationOf(attendee, shortNames), id };
    }),
  };
}

/** The last change that this log shares with a station that comes from another. */
function commonStart(log: LogRow, query: ChangesQuery): number {
  // A station that is ahead of this very log shows that the database has lost commits, at an unknown
  // point.
  if (query.log === log.id) return 0;
  const theirs = lineageSchema.safeParse(parseJson(query.lineage ?? '')).data ?? [];
  return sharedUpTo(theirs, lineageOf(ancestryOf(log), log.id, log.seq));
}

async function readPage(db: Db, query: ChangesQuery, role: Role): Promise<FeedPage> {
  const log = await readLog(db);
  const { id: logId, seq: head } = log;
  const pageSize = query.limit ?? limits.pageSize;
  const marks = marksSchema.safeParse(parseJson(query.marks ?? '')).data;
  const hasLostCommit = await hasLost(db, log, marks?.[logId]);
  const restarted = hasLostCommit || (query.log ?? logId) !== logId || query.after > head;
  const after = hasLostCommit ? 0 : restarted ? commonStart(log, query) : query.after;
  const rows =
    after === head
      ? []
      : await db
          .selectFrom('records')
          .select(['seq', 'kind', 'id', 'body'])
          .where('seq', '>', after)
          .where('seq', '<=', head)
          // As an expression, so that the planner walks the log and not the index of kinds.
          .where(sql`kind || ''`, 'in', kindsVisibleTo[role])
          .orderBy('seq')
          .limit(pageSize)
          .execute();
  const page: FeedPage = {
    log,
    hasLostCommit,
    restarted,
    sharedUpTo: restarted ? after : 0,
    cursor: rows[pageSize - 1]?.seq ?? head,
    changes: [],
    unreadable: [],
  };
  for (const { seq, kind, id, body: json } of rows) {
    const body = tryLoadRecord(kind, json);
    if (body) page.changes.push({ seq, ...recordOf(kind, body) });
    else page.unreadable.push({ seq, kind, body: { id } });
  }
  return page;
}

export function createChangeFeed(database: HubDatabase): ChangeFeed {
  const sleepers = new Set<() => void>();
  /** One change wakes many stations with the same cursor. They share one query. */
  const readings = new Map<string, Promise<FeedPage>>();
  let generation = 0;
  let interruptions = 0;
  let stopped = false;

  function wake(): void {
    generation++;
    readings.clear();
    for (const sleeper of sleepers) sleeper();
  }
  const stopWatching = database.onChange(wake);

  function read(query: ChangesQuery, role: Role): Promise<FeedPage> {
    // A request that does not wait gets its own query: one that is under way could miss the latest commit.
    if (query.wait === 0) return readPage(database.reader, query, role);
    const key = `${query.log} ${query.after} ${query.lineage} ${query.marks} ${query.limit} ${role}`;
    const reading =
      readings.get(key) ??
      readPage(database.reader, query, role).finally(() => readings.delete(key));
    readings.set(key, reading);
    return reading;
  }

  /**
   * Gives the log a new id, as a restore does, so that stations too old to keep marks notice as well. Only a
   * desk's word is taken for it, since it makes every station copy the event again.
   */
  const renewLog = (lostId: string): Promise<unknown> =>
    database.write((db) =>
      db.updateTable('log').set({ id: randomUUID() }).where('id', '=', lostId).execute(),
    );

  function sleep(until: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      function awake(): void {
        clearTimeout(timer);
        sleepers.delete(awake);
        signal.removeEventListener('abort', awake);
        resolve();
      }
      const timer = setTimeout(awake, until - performance.now());
      sleepers.add(awake);
      signal.addEventListener('abort', awake);
    });
  }

  return {
    async next(query, role, signal) {
      const interruptionsAtStart = interruptions;
      const deadline = performance.now() + query.wait * second;
      for (;;) {
        const generationAtRead = generation;
        let page = await read(query, role);
        if (page.hasLostCommit && deskRoles.includes(role)) {
          await renewLog(page.log.id);
          page = await readPage(database.reader, query, role);
        }
        const hasChanges =
          page.restarted || page.cursor > query.after || page.log.state !== 'hosting';
        const isOver = stopped || signal.aborted || interruptions > interruptionsAtStart;
        if (hasChanges || isOver || performance.now() >= deadline) return page;
        if (generation === generationAtRead) await sleep(deadline, signal);
      }
    },

    interrupt() {
      interruptions++;
      wake();
    },

    stop() {
      stopped = true;
      stopWatching();
      wake();
    },
  };
}
