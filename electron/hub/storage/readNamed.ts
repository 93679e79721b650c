import { sql } from 'kysely';
import type { RecordKind } from '#shared/protocol/records';
import type { Db } from '../database/hubDatabase';

export interface Named {
  kind: RecordKind | 'operation';
  id: string;
}

type Row = Named & { seq: number; text: string };

/**
 * Reads the wanted records and operations in one query. `text` is a record's body, or an operation's
 * fingerprint.
 */
export async function readNamed(db: Db, wanted: Named[]): Promise<Row[]> {
  const selects = [...new Set(wanted.map(({ kind }) => kind))].map((kind) => {
    const ids = sql.join([
      ...new Set(wanted.flatMap((each) => (each.kind === kind ? each.id : []))),
    ]);
    return kind === 'operation'
      ? sql`select 'operation' as kind, id, 0 as seq, fingerprint as text from operations where id in (${ids})`
      : sql`select kind, id, seq, body as text from records where kind = ${kind} and id in (${ids})`;
  });
  const { rows } = await sql<Row>`${sql.join(selects, sql` union all `)}`.execute(db);
  return rows;
}
