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
    /** Whether the organiser saw the name on this ride or score, and no other name was in play. */
    mustBeGoneFrom: (subject: string) =>
      history
        .about(subject, 'nameErased')
        .some(
          ({ mustSurvive, context }) =>
            mustSurvive && new Set(namesOf(context.attendeeId)).size === 1,
        ),
  };
}

export type Names = ReturnType<typeof namesIn>;
