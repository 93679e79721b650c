import { codesOf, type Attendee } from '#shared/attendees/attendee';
import type { Doubt } from '#shared/screens/attendeeList';
import { keyOf, spellingsOf, wordsTyped } from '../search/words';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';

const maxCandidates = 3;

/** Ignores word order and transliteration: "Müller, Jürgen" matches "Juergen Mueller". */
function isWholeName(query: string, name: string | null): boolean {
  const [typed, own] = [query, name ?? ''].map((text) => wordsTyped(text).map(spellingsOf));
  return ([0, 1] as const).some((index) => {
    const [a, b] = [typed, own].map((words) => words?.map((spellings) => spellings[index]) ?? []);
    return a?.join('') === b?.join('') || a?.toSorted().join() === b?.toSorted().join();
  });
}

/**
 * Why the registrar must confirm that the query means `chosen`, or undefined if the match is unambiguous.
 * Attendees hidden by the list's filter count too.
 */
export function doubtAbout(
  chosen: Attendee,
  query: string,
  directory: Pick<AttendeeDirectory, 'withKey' | 'namedLike' | 'page'>,
): Doubt | undefined {
  const typed = query.trim();
  const byKey = directory.withKey(typed);
  const named = directory.namedLike(typed, 20);
  // Matches by kind, the most reliable first. The first kind with any match decides.
  const kinds = [
    byKey.filter((each) => codesOf(each).includes(typed)),
    byKey.filter((each) => codesOf(each).some((code) => keyOf(code) === keyOf(typed))),
    byKey.filter(({ email }) => email?.toLowerCase() === typed.toLowerCase()),
    [...byKey, ...named].filter(({ name }) => isWholeName(typed, name)),
    named,
  ];
  const matches = kinds.find((kind) => kind.length > 0) ?? [];
  const others = [...new Map(matches.map((each) => [each.id, each])).values()].filter(
    ({ id }) => id !== chosen.id,
  );
  if (others.length > 0) {
    others.sort((a, b) => (a.name ?? '').localeCompare(b.name ?? ''));
    return { reason: 'tie', candidates: [chosen, ...others].slice(0, maxCandidates) };
  }
  if (matches.length > 0) return undefined;
  const { approximate } = directory.page({ query, filter: 'all', listId: '', offset: 0, limit: 1 });
  return { reason: approximate ? 'near' : 'part', candidates: [chosen] };
}
