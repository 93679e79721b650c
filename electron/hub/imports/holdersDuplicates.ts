import type { Attendee } from '#shared/attendees/attendee';
import { noStamp } from '#shared/merge/stamp';

/**
 * Returns a function that finds the entries which desks have merged into an attendee, directly or through
 * others. Those from before a transfer describe a former holder, and are left out.
 */
export function createDuplicateFinder(attendees: Attendee[]): (kept: Attendee) => Attendee[] {
  const merged = new Map(attendees.flatMap((each) => (each.mergedInto ? [[each.id, each]] : [])));
  return (kept) => {
    // The loop also visits what it adds, and each entry only once.
    const family = new Set([kept]);
    for (const { mergedFrom, stamps } of family)
      for (const duplicate of mergedFrom.flatMap((id) => merged.get(id) ?? []))
        if ((duplicate.stamps.mergedInto ?? noStamp) > (stamps.transferred ?? noStamp))
          family.add(duplicate);
    return [...family].slice(1);
  };
}
