import type { Attendee } from '#shared/attendees/attendee';
import { conflictsOf } from '#shared/checkIn/conflicts';
import type { DoorRules } from '#shared/checkIn/doorRules';
import type { ConflictEntry } from '#shared/screens/attention';
import type { Observer } from '../observers/recentRegistrationsService';
import type { StationStore } from '../storage/stationStore';
import type { ShownChange } from '../storage/replica';

/** Enough for anyone to work through. As they are settled, the next ones appear. */
const maxConflicted = 100;

export interface OpenConflicts extends Observer {
  entries(): ConflictEntry[];
}

interface Reading {
  entries: ConflictEntry[];
  /** Everyone whose record went into the entries. */
  involved: Set<string>;
  hasRoom: boolean;
  rules: DoorRules;
}

/** Reads the conflicts again only after a change that bears on them, so that they slow no check-in. */
export function watchOpenConflicts({
  directory,
  doorRules,
}: Pick<StationStore, 'directory' | 'doorRules'>): OpenConflicts {
  let reading: Reading | undefined;

  function read(): Reading {
    const rules = doorRules();
    const conflicted = directory.conflicted(maxConflicted);
    const involved = new Set(conflicted.map(({ id }) => id));
    const entries = conflicted.flatMap((attendee) =>
      conflictsOf(attendee, rules).flatMap((conflict): ConflictEntry[] => {
        if (conflict.kind !== 'duplicate' && conflict.kind !== 'deleted-duplicate')
          return [{ attendee, conflict, other: null }];
        const other = directory.survivorOf(conflict.of);
        involved.add(other?.id ?? conflict.of);
        const stands = conflict.kind === 'deleted-duplicate' || !other?.deleted;
        return other && stands && other.id !== attendee.id ? [{ attendee, conflict, other }] : [];
      }),
    );
    return { entries, involved, rules, hasRoom: conflicted.length < maxConflicted };
  }

  function outdates({ kind, id, body }: ShownChange): boolean {
    if (!reading || kind !== 'attendee') return kind === 'setting';
    return (
      reading.involved.has(id) ||
      (reading.hasRoom &&
        body !== undefined &&
        conflictsOf(body as Attendee, reading.rules).length > 0)
    );
  }

  return {
    entries: () => (reading ??= read()).entries,
    update(changes) {
      if (changes.some(outdates)) reading = undefined;
    },
  };
}
