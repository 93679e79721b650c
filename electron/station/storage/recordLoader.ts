import { LRUCache } from 'lru-cache';
import { loadRecord, type AnyRecord, type RecordOf } from '#shared/protocol/records';

export type RecordLoader = typeof loadRecord;

/** In characters of JSON: the settings, the rides and scores, and the attendees who were lately on the screen. */
const maxSize = 3_000_000;

/**
 * `loadRecord`, for records that are read again after every change. It goes by the stored text, so it
 * is never out of date. Its callers share what it returns, and so must not change it.
 */
export function createRecordLoader(): RecordLoader {
  const loaded = new LRUCache<string, AnyRecord['body']>({
    maxSize,
    sizeCalculation: (_body, json) => json.length,
  });
  return (kind, json) => {
    const body = loaded.get(json) ?? loadRecord(kind, json);
    loaded.set(json, body);
    return body as RecordOf<typeof kind>;
  };
}
