import type { Change } from '#shared/protocol/records';
import type { Db, HubTables } from '../database/hubDatabase';
import { insertRows, type Insert } from '../database/insertRows';
import { ordinalOf } from '../database/ordinalOf';
import { newMark } from './logMarks';
import type { LogRow } from './recordReads';

export interface UnsavedWork {
  changes: Map<string, Change>;
  /** By key, then by record: whether the record now has the key. */
  keys: Map<string, Map<string, boolean>>;
  tallySteps: Map<string, number>;
  operations: HubTables['operations'][];
}

export function noUnsavedWork(): UnsavedWork {
  return { changes: new Map(), keys: new Map(), tallySteps: new Map(), operations: [] };
}

const replacing = (key: string, ...columns: string[]): string =>
  `ON CONFLICT (${key}) DO UPDATE SET ${columns.map((name) => `${name} = excluded.${name}`).join()}`;

export async function saveWork(db: Db, work: UnsavedWork, log: LogRow): Promise<void> {
  const gainedKeys: Insert['rows'] = [];
  for (const [key, holders] of work.keys) {
    for (const [id, present] of holders) {
      if (present) gainedKeys.push([key, id]);
      else await db.deleteFrom('lookups').where('key', '=', key).where('id', '=', id).execute();
    }
  }

  const inserts: Insert[] = [
    {
      table: 'operations',
      columns: { id: 'text', fingerprint: 'text' },
      rows: work.operations.map(({ id, fingerprint }) => [id, fingerprint]),
    },
    {
      table: 'records',
      columns: { kind: 'text', id: 'text', seq: 'integer', ordinal: 'integer', body: 'text' },
      rows: [...work.changes.values()].map((change) => [
        change.kind,
        change.body.id,
        change.seq,
        ordinalOf(change),
        JSON.stringify(change.body),
      ]),
      onConflict: replacing('kind, id', 'seq', 'ordinal', 'body'),
    },
    {
      table: 'lookups',
      columns: { key: 'text', id: 'text' },
      rows: gainedKeys,
      onConflict: 'ON CONFLICT DO NOTHING',
    },
    {
      table: 'tallies',
      columns: { name: 'text', count: 'integer' },
      rows: [...work.tallySteps].filter(([, count]) => count !== 0),
      onConflict: 'ON CONFLICT (name) DO UPDATE SET count = tallies.count + excluded.count',
    },
  ];
  const { seq, attendees, check_ins, erasures } = log;
  if (work.changes.size === 0) return insertRows(db, inserts, { seq });
  inserts.push({
    table: 'marks',
    columns: { mark: 'text' },
    rows: [[log.mark]],
    onConflict: 'ON CONFLICT DO NOTHING',
  });
  log.mark = newMark(seq, JSON.stringify(work.changes.values().next().value));
  await insertRows(db, inserts, { seq, mark: log.mark, attendees, check_ins, erasures });
}
