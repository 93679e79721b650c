import { codesOf, type Attendee } from '#shared/attendees/attendee';
import type { Doubt } from '#shared/screens/attendeeList';
import { keyOf, spellingsOf, wordsTyped } from '../search/words';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';

const maxCandidates = 3;

/** "Müller, Jürgen" is the whole of "Juergen Mueller". */
function isWholeName(query: string, name: string | null): boolean {
  const [typed, own] = [query, name ?? ''].map((text) => wordsTyped(text).map(spellingsOf));
  return ([0, 1] as const).some((way) => {
    const [a, b] = [typed, own].map((words) => words?.map((spellings) => spellings[way]) ?? []);
    return a?.join('') === b?.join('') || a?.toSorted().join() === b?.toSorted().join();
  });
}

/**
 * Why Enter must ask before it takes `chosen` for what was typed, or undefined where the match is clear.
 * It looks at the whole list, whatever a filter hides.
 */
export function doubtAbout(
  chosen: Attendee,
  query: string,
  directory: Pick<AttendeeDirectory, 'withKey' | 'namedLike' | 'page'>,
): Doubt | undefined {
  const typed = query.trim();
  const alike = directory.withKey(typed);
  const named = directory.namedLike(typed, 20);
  // From the surest kind of match down. The first that anyone has decides.
  const kinds = [
    alike.filter((each) => codesOf(each).includes(typed)),
    alike.filter((each) => codesOf(each).some((code) => keyOf(code) === keyOf(typed))),
    alike.filter(({ email }) => email?.toLowerCase() === typed.toLowerCase()),
    [...alike, ...named].filter(({ name }) => isWholeName(typed, name)),
    named,
  ];
  const fitting = kinds.find((kind) => kind.length > 0) ?? [];
  const others = [...new Map(fitting.map((each) => [each.id, each])).values()].filter(
    ({ id }) => id !== chosen.id,
  );
  if (others.length > 0) {
    others.sort((a, b) => (a.name ?? '').localeCompare(b.name ?? ''));
    return { reason: 'tie', candidates: [chosen, ...others].slice(0, maxCandidates) };
  }
  if (fitting.length > 0) return undefined;
  const { approximate } = directory.page({ query, filter: 'all', listId: '', offset: 0, limit: 1 });
  return { reason: approximate ? 'near' : 'part', candidates: [chosen] };
}
