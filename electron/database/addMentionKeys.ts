import { recordOf, tryLoadRecord } from '#shared/protocol/records';
import { chunksOf } from './chunksOf';
import type { Db } from './hubDatabase';
import { mentionKeysOf } from './mentionKeys';

/** A migration. The records stay as they are. */
export async function addMentionKeys(db: Db): Promise<void> {
  const page = db.selectFrom('records').selectAll().orderBy('seq').limit(2_000);
  let rows = await page.execute();
  while (rows.length > 0) {
    const lookups = rows.flatMap(({ kind, id, body: json }) => {
      const body = tryLoadRecord(kind, json);
      return body ? mentionKeysOf(recordOf(kind, body)).map((key) => ({ key, id })) : [];
    });
    for (const chunk of chunksOf(lookups)) await db.insertInto('lookups').values(chunk).execute();
    rows = await page.where('seq', '>', rows.at(-1)?.seq ?? 0).execute();
  }
}
