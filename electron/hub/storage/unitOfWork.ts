import { ruleSections, type DoorRules } from '#shared/checkIn/doorRules';
import { stepTallies } from '#shared/counts/tallies';
import { message } from '#shared/messages/message';
import { FoyerError, inputError } from '#shared/protocol/problem';
import {
  recordOf,
  tryLoadRecord,
  validateRecord,
  type AnyRecord,
  type Change,
  type RecordKind,
  type RecordOf,
} from '#shared/protocol/records';
import { chunksOf } from '#electron/database/chunksOf';
import type { Db } from '../database/hubDatabase';
import { ordinalOf } from '../database/ordinalOf';
import { countedRulesOf, followDoorRules } from '../database/recount';
import { lookupKeysOf } from './lookupKeys';
import { readNamed, type Named } from './readNamed';
import { readLog, requireHosting, type LogRow } from './recordReads';
import { noUnsavedWork, saveWork } from './saveWork';

/** What a job is about to read, so that many jobs can share a few queries. */
export interface Preload {
  records?: { kind: RecordKind; id: string }[];
  operations?: string[];
}

/**
 * The event as one write transaction sees it. Writes gather in memory, are visible to later reads
 * at once, and go to the database in a few large statements.
 */
export interface UnitOfWork {
  readonly db: Db;
  readonly log: Readonly<LogRow>;
  /** As of the last flush. */
  doorRules(): DoorRules;
  preload(preload: Preload): Promise<void>;
  changeOf(kind: RecordKind, id: string): Promise<Change | undefined>;
  get<K extends RecordKind>(kind: K, id: string): Promise<RecordOf<K> | undefined>;
  /** The records that have a key from `lookupKeys`. */
  find<K extends RecordKind>(kind: K, key: string): Promise<RecordOf<K>[]>;
  /**
   * `before` is the version that this one replaces, from which the counts and keys follow. Throws if
   * the record is one that stations could not read.
   */
  put<K extends RecordKind>(kind: K, body: RecordOf<K>, before: RecordOf<K> | undefined): void;
  /** For a standby: stores a change from the hub under the hub's own number. */
  copy(change: Change): Promise<void>;
  nextNumber(counter: 'attendees' | 'check_ins' | 'erasures'): number;
  /** The wanted attendee number if nobody has it, and else the next. */
  claimNumber(wanted: number): Promise<number>;
  /** The fingerprint of the operation that was applied under this id, if one was. */
  fingerprintOf(operationId: string): Promise<string | undefined>;
  markApplied(operationId: string, fingerprint: string): void;
  flush(): Promise<void>;
}

/** Far below what PostgreSQL's INTEGER holds, so that counting on from it stays safe. */
const maxClaimedNumber = 100_000_000;

function validated<K extends RecordKind>(kind: K, body: RecordOf<K>): RecordOf<K> {
  const result = validateRecord(kind, body);
  if (result.success) return result.data;
  const { userMessage: reason, field } = inputError(result.error.issues);
  throw new FoyerError('invalid', message('problem.storage.invalidRecord', { reason }), { field });
}

export async function openUnitOfWork(db: Db, first: Preload = {}): Promise<UnitOfWork> {
  const records = new Map<string, Change | 'unreadable' | undefined>();
  const fingerprints = new Map<string, string | undefined>();
  const [log] = await Promise.all([readLog(db), preload(first)]);
  let unsaved = noUnsavedWork();
  let rules = countedRulesOf(log);

  /** Reads those of the records and operations that are not yet in memory, in as few queries as possible. */
  async function preload({ records: wanted = [], operations = [] }: Preload): Promise<void> {
    const unread: Named[] = [
      ...wanted.filter(({ kind, id }) => !records.has(`${kind} ${id}`)),
      ...operations
        .filter((id) => !fingerprints.has(id))
        .map((id) => ({ kind: 'operation' as const, id })),
    ];
    for (const chunk of chunksOf(unread)) {
      const rows = await readNamed(db, chunk);
      for (const { kind, id } of chunk) {
        if (kind === 'operation') fingerprints.set(id, undefined);
        else records.set(`${kind} ${id}`, undefined);
      }
      for (const { kind, id, seq, text } of rows) {
        if (kind === 'operation') fingerprints.set(id, text);
        else {
          const body = tryLoadRecord(kind, text);
          records.set(`${kind} ${id}`, body ? { seq, ...recordOf(kind, body) } : 'unreadable');
        }
      }
    }
  }

  function setKey(key: string, id: string, present: boolean): void {
    unsaved.keys.set(key, (unsaved.keys.get(key) ?? new Map<string, boolean>()).set(id, present));
  }

  async function isNumberTaken(number: number): Promise<boolean> {
    for (const change of unsaved.changes.values())
      if (Math.abs(ordinalOf(change) ?? 0) === number) return true;
    const holder = db
      .selectFrom('records')
      .select('id')
      .where('kind', '=', 'attendee')
      .where('ordinal', 'in', [number, -number]);
    return Boolean(await holder.executeTakeFirst());
  }

  function store(change: Change, previous: AnyRecord | undefined): void {
    const { kind, body } = change;
    records.set(`${kind} ${body.id}`, change);
    unsaved.changes.set(`${kind} ${body.id}`, change);
    stepTallies(unsaved.tallySteps, previous, change, rules);
    const [had, has] = [lookupKeysOf(previous), lookupKeysOf(change)];
    for (const key of had) if (!has.includes(key)) setKey(key, body.id, false);
    for (const key of has) if (!had.includes(key)) setKey(key, body.id, true);
  }

  const unitOfWork: UnitOfWork = {
    db,
    log,
    doorRules: () => rules,

    preload,

    async changeOf(kind, id) {
      if (!records.has(`${kind} ${id}`)) await preload({ records: [{ kind, id }] });
      const change = records.get(`${kind} ${id}`);
      // Thrown as a refusal, not as a storage failure, so that the other operations in the commit go on.
      if (change === 'unreadable')
        throw new FoyerError('conflict', message('problem.storage.unreadableRecord'));
      return change;
    },

    get: async <K extends RecordKind>(kind: K, id: string) =>
      (await unitOfWork.changeOf(kind, id))?.body as RecordOf<K> | undefined,

    async find(kind, key) {
      const rows = await db.selectFrom('lookups').select('id').where('key', '=', key).execute();
      const holders = new Map([
        ...rows.map(({ id }) => [id, true] as const),
        ...(unsaved.keys.get(key) ?? []),
      ]);
      const ids = [...holders].filter(([, present]) => present).map(([id]) => id);
      await preload({ records: ids.map((id) => ({ kind, id })) });
      const found = await Promise.all(ids.map((id) => unitOfWork.get(kind, id)));
      return found.filter((body) => body !== undefined);
    },

    put(kind, unchecked, before) {
      const body = validated(kind, unchecked);
      if (before && JSON.stringify(before) === JSON.stringify(body)) return;
      requireHosting(log);
      store({ seq: ++log.seq, ...recordOf(kind, body) }, before && recordOf(kind, before));
    },

    copy: async (change) => store(change, await unitOfWork.changeOf(change.kind, change.body.id)),

    nextNumber: (counter) => ++log[counter],

    async claimNumber(wanted) {
      if (wanted < 1 || wanted > maxClaimedNumber) return ++log.attendees;
      if (wanted > log.attendees) return (log.attendees = wanted);
      return (await isNumberTaken(wanted)) ? ++log.attendees : wanted;
    },

    async fingerprintOf(operationId) {
      if (!fingerprints.has(operationId)) await preload({ operations: [operationId] });
      return fingerprints.get(operationId);
    },

    markApplied(id, fingerprint) {
      fingerprints.set(id, fingerprint);
      unsaved.operations.push({ id, fingerprint });
    },

    async flush() {
      await saveWork(db, unsaved, log);
      if (ruleSections.some((section) => unsaved.changes.has(`setting ${section}`))) {
        log.door_rules = await followDoorRules(db, rules);
        rules = countedRulesOf(log);
      }
      unsaved = noUnsavedWork();
      records.clear();
    },
  };
  return unitOfWork;
}
