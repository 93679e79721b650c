import type { Family } from './families';
import type { History } from './history';

/** Rides and scores know people only by name, so that is how an erasure finds them. */
export function namesIn(history: History, families: Family[]) {
  const familyOf = new Map(families.flatMap((family) => family.ids.map((id) => [id, family])));
  const namesOf = (attendeeId: string): string[] =>
    ['name', 'preferredName'].flatMap(familyOf.get(attendeeId)!.entries).map(({ value }) => value);

  return {
    /** Every name that an attendee, or anyone merged with them, has had. */
    namesOf,
    entriesOf: (attendeeId: string, topic: string) => familyOf.get(attendeeId)!.entries(topic),
    /**
     * Whether every organiser who erased them saw the name on this ride or score, and no other name
     * was in play. One that reaches the hub only after the first erasure keeps its name.
     */
    mustBeGoneFrom(subject: string) {
      const erasures = history.about(subject, 'nameErased');
      return erasures.some(
        ({ mustSurvive, context: { attendeeId } }) =>
          mustSurvive &&
          new Set(namesOf(attendeeId)).size === 1 &&
          history.about(attendeeId, 'erased').length === erasures.length,
      );
    },
  };
}

export type Names = ReturnType<typeof namesIn>;
