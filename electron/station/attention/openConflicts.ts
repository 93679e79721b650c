import type { Attendee } from '#shared/attendees/attendee';
import { conflictsOf } from '#shared/checkIn/conflicts';
import type { DoorRules } from '#shared/checkIn/doorRules';
import type { ConflictEntry } from '#shared/screens/attention';
import type { Observer } from '../observers/recentRegistrationsService';
import type { StationStore } from '../storage/stationStore';
import type { ShownChange } from '../storage/replica';

/** At most this many attendees with conflicts are listed. More appear as those are resolved. */
const maxConflicted = 100;

export interface OpenConflicts extends Observer {
  entries(): ConflictEntry[];
}

interface CachedConflicts {
  entries: ConflictEntry[];
  involved: Set<string>;
  isBelowLimit: boolean;
  rules: DoorRules;
}

/** Caches the open conflicts until a relevant record changes, so that a check-in does not recompute them. */
export function watchOpenConflicts({
  directory,
  doorRules,
}: Pick<StationStore, 'directory' | 'doorRules'>): OpenConflicts {
  let cached: CachedConflicts | undefined;

  function read(): CachedConflicts {
    const rules = doorRules();
    const conflicted = directory.conflicted(maxConflicted);
    const involved = new Set(conflicted.map(({ id }) => id));
    const entries = conflicted.flatMap((attendee) =>
      conflictsOf(attendee, rules).flatMap((conflict): ConflictEntry[] => {
        if (conflict.kind !== 'duplicate' && conflict.kind !== 'deleted-duplicate')
          return [{ attendee, conflict, other: null }];
        const other = directory.survivorOf(conflict.of);
        involved.add(other?.id ?? conflict.of);
        const isOpen = conflict.kind === 'deleted-duplicate' || !other?.deleted;
        return other && isOpen && other.id !== attendee.id ? [{ attendee, conflict, other }] : [];
      }),
    );
    return { entries, involved, rules, isBelowLimit: conflicted.length < maxConflicted };
  }

  function invalidatesCache({ kind, id, body }: ShownChange): boolean {
    if (!cached || kind !== 'attendee') return kind === 'setting';
    return (
      cached.involved.has(id) ||
      (cached.isBelowLimit &&
        body !== undefined &&
        conflictsOf(body as Attendee, cached.rules).length > 0)
    );
  }

  return {
    entries: () => (cached ??= read()).entries,
    update(changes) {
      if (changes.some(invalidatesCache)) cached = undefined;
    },
  };
}
