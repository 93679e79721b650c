import type { Attendee } from '#shared/attendees/attendee';
import { initialOf, shortName, shortPreferredName } from '#shared/attendees/shortName';

/** The short name that formats 1 and 2 give a player. */
function releasedShortName(name: string): string {
  const [before = '', after] = name.split(',');
  const isSuffix = after !== undefined && /^(jr|sr|phd|md|i{2,3})?\.?$/i.test(after.trim());
  const words = (after === undefined || isSuffix ? before : `${after} ${before}`)
    .trim()
    .split(/\s+/);
  if (words.length > 1 && /^(dr|prof|mr|mrs|ms|mx)\.?$/i.test(words[0] ?? '')) words.shift();
  const [first = '', ...rest] = words;
  const last = rest.at(-1);
  return last ? `${first} ${initialOf(last)}.` : first;
}

/** Each name that a score may have for someone: from any version, and before or after a list gave the parts. */
export function pastShortNames(attendee: Attendee, names: string[]): string[] {
  return names.flatMap((name) => [
    releasedShortName(name),
    ...[attendee, { ...attendee, firstName: null, lastName: null }].flatMap((person) => [
      shortName({ ...person, name }),
      shortPreferredName({ ...person, name }),
    ]),
  ]);
}
