import { LRUCache } from 'lru-cache';
import { loadRecord, type AnyRecord, type RecordOf } from '#shared/protocol/records';

export type RecordLoader = typeof loadRecord;

/** In characters of JSON. Enough for the settings, the rides, the scores and the attendees recently shown. */
const maxSize = 3_000_000;

/**
 * `loadRecord` with a cache, for records that are read again after every change. The key is the stored
 * text, so an entry is never out of date. Callers share what it returns, and must not change it.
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
