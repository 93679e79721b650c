import type { CodeHolder } from '../attendees/codeHolder';
import { codeCandidates } from './codeCandidates';

/** A ticket that a scan fits: its holder, its code, and the reading in which that stands. */
export type Match = CodeHolder & { code: string; reading: string };

/** `isExact`: the text is one of the holder's codes, in that very case. */
export type FindHolder = (code: string) => (CodeHolder & { isExact: boolean }) | undefined;

/** One match for each person, leaving out those that an earlier match `outranks`. */
function rivalsAmong(
  matches: Match[],
  outranks: (earlier: Match, later: Match) => boolean,
): Match[] {
  return matches.filter(
    (match, at) =>
      !matches
        .slice(0, at)
        .some((earlier) => earlier.attendee.id === match.attendee.id || outranks(earlier, match)),
  );
}

/** The tickets whose codes are in the scanned text, even as part of a link or of JSON. */
export function ticketMatches(readings: string[], findHolder: FindHolder): Match[] {
  /** Exact matches win over those in another case, and over an attendee's id. */
  function matchesAmong(codesIn: (reading: string) => string[]): Match[] {
    const matches = readings.flatMap((reading) =>
      codesIn(reading).flatMap((code) => {
        const holder = findHolder(code);
        return holder ? { ...holder, code, reading } : [];
      }),
    );
    const exact = matches.filter(({ isExact }) => isExact);
    return (exact.length > 0 ? exact : matches).map(({ isExact, ...match }) => match);
  }

  // Whole readings come first, so that a piece of a garbled reading never wins over a whole code.
  const wholes = matchesAmong((reading) => [reading.trim()]);
  // Readings of one length are the same keys in two layouts, and the computer's own comes first.
  if (wholes.length > 0) return rivalsAmong(wholes, (a, b) => a.code.length === b.code.length);
  return rivalsAmong(
    matchesAmong((reading) => codeCandidates(reading).slice(1)),
    (a, b) => a.reading !== b.reading || a.code.startsWith(b.code),
  );
}
