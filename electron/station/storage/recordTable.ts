import { loadRecord, recordOf, type AnyRecord, type RecordKind } from '#shared/protocol/records';
import type { Sqlite, SqlValue } from '#electron/database/sqlite';

export interface StoredRecord {
  row: number;
  /** The change that `confirmed` came from. 0 for none, or for one from an earlier log. */
  seq: number;
  confirmed: string | null;
  pending: string | null;
  seal: string | null;
}

/** The hub's version of a record as an earlier log had it. */
export interface StaleCopy {
  row: number;
  record: AnyRecord;
  seal: string | undefined;
}

/** Reading the hub's versions whole, as a recovery or a new hub needs them. */
export interface HubCopies {
  /** Marks the records of changes after `afterSeq` as stale. They stay on the screens until they are replaced. */
  markStale(afterSeq: number): void;
  staleCopy(kind: RecordKind, id: string): StaleCopy | undefined;
  /** Each slice is read when it is asked for, and is quick to read. So one may be empty. */
  staleSlices(size: number): Iterable<StaleCopy[]>;
  /** The hub's version of every record, a page at a time. */
  everyConfirmed(): Iterable<AnyRecord[]>;
}

/** The replica's rows. */
export interface RecordTable {
  find(kind: RecordKind, id: string): StoredRecord | undefined;
  /** Returns the row. A record with neither version is deleted. */
  save(
    kind: RecordKind,
    id: string,
    row: number | undefined,
    next: Omit<StoredRecord, 'row'>,
  ): number;
  copies: HubCopies;
}

// A record is saved with the current generation. To mark records as stale, the generation is ended, so
// none of them has to be written.
const currentGeneration = '(SELECT count(*) FROM ended_generations)';
const validSeq =
  'iif(seq > (SELECT valid_up_to FROM ended_generations WHERE id = generation), 0, seq)';

/** How many rows one slice looks through for stale records. */
const rowsPerSlice = 2_000;

export function createRecordTable(db: Sqlite): RecordTable {
  const copiesWhere = (condition: string, ...values: SqlValue[]): StaleCopy[] =>
    db
      .all<{ row: number; kind: RecordKind; confirmed: string; seal: string | null }>(
        `SELECT row, kind, confirmed, seal FROM records WHERE confirmed IS NOT NULL AND ${condition}`,
        ...values,
      )
      .map(({ row, kind, confirmed, seal }) => ({
        row,
        record: recordOf(kind, loadRecord(kind, confirmed)),
        seal: seal ?? undefined,
      }));

  const copies: HubCopies = {
    markStale: (afterSeq) =>
      db.transaction(() => {
        db.run('UPDATE ended_generations SET valid_up_to = min(valid_up_to, ?)', afterSeq);
        db.run(`INSERT INTO ended_generations VALUES (${currentGeneration}, ?)`, afterSeq);
      }),

    staleCopy: (kind, id) => copiesWhere(`${validSeq} = 0 AND kind = ? AND id = ?`, kind, id)[0],

    *staleSlices(size) {
      for (let after = 0; db.get('SELECT 1 FROM records WHERE row > ? LIMIT 1', after);) {
        const upTo = after + rowsPerSlice;
        const stale = `${validSeq} = 0 AND row > ? AND row <= ? ORDER BY row LIMIT ?`;
        const slice = copiesWhere(stale, after, upTo, size);
        after = slice[size - 1]?.row ?? upTo;
        yield slice;
      }
    },

    *everyConfirmed() {
      const pageAfter = (row = 0): StaleCopy[] =>
        copiesWhere('row > ? ORDER BY row LIMIT 1000', row);
      for (let page = pageAfter(); page.length > 0; page = pageAfter(page.at(-1)?.row))
        yield page.map(({ record }) => record);
    },
  };

  return {
    copies,

    find: (kind, id) =>
      db.get(
        `SELECT row, ${validSeq} AS seq, confirmed, pending, seal FROM records WHERE kind = ? AND id = ?`,
        ...[kind, id],
      ),

    save(kind, id, row, { seq, confirmed, pending, seal }) {
      const [columns, values] = [
        'generation, seq, confirmed, pending, seal',
        `${currentGeneration}, ?, ?, ?, ?`,
      ];
      if (row === undefined) {
        const insert = `INSERT INTO records (kind, id, ${columns}) VALUES (?, ?, ${values})`;
        return db.run(insert, kind, id, seq, confirmed, pending, seal).lastInsertRowid;
      }
      const update = `UPDATE records SET (${columns}) = (${values}) WHERE row = ?`;
      if (!confirmed && !pending) db.run('DELETE FROM records WHERE row = ?', row);
      else db.run(update, seq, confirmed, pending, seal, row);
      return row;
    },
  };
}
