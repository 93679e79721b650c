import { markOf, type Claim, type Confirmation, type Journal } from '../journal';

export interface Entry extends Claim, Pick<Confirmation, 'earliest' | 'latest' | 'saw'> {
  by: string;
  mark: string;
  /** Its place in the journal, which keeps each station's own order. */
  place: number;
  /** No other entry has its mark, so whoever saw the mark saw this entry. */
  isDistinct: boolean;
  /** False for what only a lost machine knew, which may be there or not. */
  mustSurvive: boolean;
}

export function groupBy<T>(items: T[], keyOf: (item: T) => string) {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

function entriesOf(journal: Journal): Entry[] {
  return journal
    .filter((event) => event.type === 'confirmation')
    .flatMap(({ by, earliest, latest, saw, claims, inDoubt }, place) =>
      claims.map((claim) => ({
        by,
        ...claim,
        earliest,
        latest,
        saw,
        place,
        mark: markOf(claim),
        isDistinct: true,
        mustSurvive: !inDoubt,
      })),
    );
}

/** An entry is excused only if its author is gone and nothing that is left showed it. */
function excuseLosses(journal: Journal, byMark: Map<string, Entry[]>) {
  const goneStations = new Set<string>();
  for (const { at, machines, stillShown } of journal.filter((event) => event.type === 'loss')) {
    const shown = new Set(stillShown);
    for (const name of machines) if (name !== 'hub') goneStations.add(name);
    const isGone = (name: string) => goneStations.has(name) || machines.includes(name);
    for (const [mark, entries] of byMark) {
      const atStake = entries.filter(({ mustSurvive, latest }) => mustSurvive && latest <= at);
      // Where several entries said the same, a screen vouches only for the first.
      for (const entry of atStake.slice(shown.has(mark) ? 1 : 0))
        if (isGone(entry.by)) entry.mustSurvive = false;
    }
  }
}

/** The journal's claims, each knowing whether it must have survived. */
export function createHistory(journal: Journal) {
  const entries = entriesOf(journal);
  const byMark = groupBy(entries, ({ mark }) => mark);
  for (const entry of entries) entry.isDistinct = byMark.get(entry.mark)!.length === 1;
  excuseLosses(journal, byMark);

  const bySubject = groupBy(entries, ({ subject }) => subject);
  const byTopic = groupBy(entries, ({ topic }) => topic);
  return {
    entries,
    about: (subject: string, topic?: string) =>
      (bySubject.get(subject) ?? []).filter((entry) => !topic || entry.topic === topic),
    on: (topic: string) => byTopic.get(topic) ?? [],
    /** When the hub last forgot things, or was stopped in mid-stride. */
    lastHubFailure: Math.max(
      ...journal
        .filter((event) => event.type !== 'confirmation')
        .filter((event) => event.type === 'hub killed' || event.machines.includes('hub'))
        .map(({ at }) => at),
    ),
  };
}

export type History = ReturnType<typeof createHistory>;

export const anyMustSurvive = (entries: Entry[]) => entries.some(({ mustSurvive }) => mustSurvive);
