import type { Attendee } from '#shared/attendees/attendee';
import { groupIdsOf } from '#shared/attendees/groups';
import { comparable } from '#shared/attendees/personKey';
import { mayBeSamePerson } from '#shared/attendees/similarNames';
import { groupedBy } from '../groupedBy';

const keysOf = ({ email, name }: Attendee): string[] => [comparable(email), comparable(name)];

/**
 * Returns a function that names the one person in another group whom a new entry might be: by their
 * address and a part of their name, or by their name alone. A desk is then offered the merge.
 */
export function createLookalikeFinder(
  candidates: Attendee[],
  groupId: string,
): (added: Attendee) => Attendee | undefined {
  const others = groupedBy(
    candidates.filter((each) => {
      const ids = groupIdsOf(each);
      return !each.deleted && ids.length > 0 && !ids.includes(groupId);
    }),
    keysOf,
  );
  return (added) => {
    if (others.size === 0 || !added.name || added.status === 'cancelled') return undefined;
    for (const key of keysOf(added)) {
      const [only, another] = (others.get(key) ?? [])
        .slice(0, 100)
        .filter((other) => other.name && mayBeSamePerson(added, other));
      if (only && !another) return only;
    }
    return undefined;
  };
}
