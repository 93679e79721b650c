import type { Db, HubTables } from './hubDatabase';

type RecordRow = Pick<HubTables['records'], 'seq' | 'kind' | 'id' | 'body'>;

/** Every stored record in the log's order, or those changed after `afterSeq`, a page at a time. */
export async function* recordPages(db: Db, afterSeq?: number): AsyncGenerator<RecordRow[]> {
  const page = db
    .selectFrom('records')
    .select(['seq', 'kind', 'id', 'body'])
    .orderBy('seq')
    .limit(2_000);
  let rows = await (afterSeq ? page.where('seq', '>', afterSeq) : page).execute();
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    yield rows;
    rows = await page.where('seq', '>', last.seq).execute();
  }
}
