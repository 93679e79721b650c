import { recordOf, tryLoadRecord } from '#shared/protocol/records';
import { chunksOf } from '#electron/database/chunksOf';
import type { Db } from './hubDatabase';
import { mentionKeysOf } from './mentionKeys';
import { recordPages } from './recordPages';

/** The migration that adds each record's `mentionKeysOf` to the lookups. */
export async function addMentionKeys(db: Db): Promise<void> {
  for await (const rows of recordPages(db)) {
    const lookups = rows.flatMap(({ kind, id, body: json }) => {
      const body = tryLoadRecord(kind, json);
      return body ? mentionKeysOf(recordOf(kind, body)).map((key) => ({ key, id })) : [];
    });
    for (const chunk of chunksOf(lookups)) await db.insertInto('lookups').values(chunk).execute();
  }
}
