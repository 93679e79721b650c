import { groupBy, type Entry, type History } from './history';

/** Attendees whom desks have merged, directly or through others. Most are a family of one. */
export interface Family {
  ids: string[];
  merges: Entry[];
  /** The family's entries on one topic, or on all. */
  entries(topic?: string): Entry[];
}

export function familiesIn(history: History): Family[] {
  const parents = new Map<string, string>();
  const rootOf = (id: string) => (parents.has(id) ? rootOf(parents.get(id)!) : id);
  for (const { subject, value } of history.on('mergedInto'))
    if (rootOf(subject) !== rootOf(value)) parents.set(rootOf(subject), rootOf(value));

  const everyone = new Set(history.on('registered').map(({ subject }) => subject));
  return [...groupBy([...everyone], rootOf).values()].map((ids) => {
    const entries = (topic?: string) => ids.flatMap((id) => history.about(id, topic));
    return { ids, entries, merges: entries('mergedInto') };
  });
}
