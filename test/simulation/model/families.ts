import { groupBy, type Entry, type Ledger } from './ledger';

/** Attendees whom desks have merged, directly or through others. Most are a family of one. */
export interface Family {
  ids: string[];
  merges: Entry[];
  /** The family's entries on one topic, or on all. */
  entries(topic?: string): Entry[];
}

export function familiesIn(ledger: Ledger): Family[] {
  const parents = new Map<string, string>();
  const rootOf = (id: string) => (parents.has(id) ? rootOf(parents.get(id)!) : id);
  for (const { subject, value } of ledger.on('mergedInto'))
    if (rootOf(subject) !== rootOf(value)) parents.set(rootOf(subject), rootOf(value));

  const everyone = new Set(ledger.on('registered').map(({ subject }) => subject));
  return [...groupBy([...everyone], rootOf).values()].map((ids) => {
    const entries = (topic?: string) => ids.flatMap((id) => ledger.about(id, topic));
    return { ids, entries, merges: entries('mergedInto') };
  });
}
