import { codesOf, type Attendee } from '#shared/attendees/attendee';
import { maxCandidates, type Doubt } from '#shared/screens/checkInResult';
import { keyOf } from '../search/words';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';
import { couldBeAnotherName, isOneTypoFromName, isWholeName, usesWholeWords } from './typedName';

function doubtBetween(reason: Doubt['reason'], chosen: Attendee, others: Attendee[]): Doubt {
  const byName = others.toSorted((a, b) => (a.name ?? '').localeCompare(b.name ?? ''));
  return {
    reason,
    candidates: [chosen, ...byName].slice(0, maxCandidates),
    hasMore: others.length >= maxCandidates,
  };
}

/**
 * Why the registrar must confirm that the query means `chosen`, or undefined if nobody else can be meant.
 * Attendees hidden by the list's filter count too.
 */
export function doubtAbout(
  chosen: Attendee,
  query: string,
  directory: Pick<AttendeeDirectory, 'withKey' | 'namedLike' | 'page' | 'find'>,
): Doubt | undefined {
  const typed = query.trim();
  const byKey = directory.withKey(typed);
  const named = directory.namedLike(typed, maxCandidates + 1);
  const othersAmong = (people: Attendee[]): Attendee[] =>
    [...new Map(people.map((each) => [each.id, each])).values()].filter(
      ({ id }) => id !== chosen.id,
    );

  // Whole matches by kind, the most reliable first. The first kind with any match decides.
  const whole = [
    byKey.filter((each) => codesOf(each).includes(typed)),
    byKey.filter((each) => codesOf(each).some((code) => keyOf(code) === keyOf(typed))),
    byKey.filter(({ email }) => email?.toLowerCase() === typed.toLowerCase()),
    [...byKey, ...named].filter(({ name }) => isWholeName(typed, name)),
  ].find((kind) => kind.length > 0);
  const rivals = othersAmong(whole ?? named);
  if (rivals.length > 0) return doubtBetween('tie', chosen, rivals);
  if (whole || (named.length > 0 && usesWholeWords(typed, chosen))) return undefined;

  const near = othersAmong(directory.find(typed, { limit: maxCandidates, namesOnly: true })).filter(
    ({ name }) => isOneTypoFromName(typed, name),
  );
  if (named.length > 0)
    return near.length > 0 || couldBeAnotherName(typed, chosen)
      ? doubtBetween('near', chosen, near)
      : undefined;
  const { approximate } = directory.page({ query, filter: 'all', listId: '', offset: 0, limit: 1 });
  return approximate ? doubtBetween('near', chosen, near) : doubtBetween('part', chosen, []);
}
