import type { ColumnField } from '#shared/imports/importOptions';
import vocabulary from '../vocabulary/headers.json';
import { plainWords } from './plainWords';

export interface HeaderMeaning {
  field: ColumnField;
  /** Whose name, e-mail or company the header says that it is. */
  about: 'attendee' | 'buyer' | 'unsaid';
  /** Among headers for one field, the lowest is preferred. */
  rank: number;
  /** It may as well hold something else, so it counts only where no two rows share a value. */
  onlyIfUnique?: boolean;
}

const fillers = new Set(vocabulary.fillers);

function withoutFillers(words: string): string {
  return words
    .split(' ')
    .filter((word) => !fillers.has(word))
    .join(' ');
}

/** By phrase without spaces, so that "First Name", "first_name" and "firstName" are all one. */
function indexOf(
  phrases: Record<string, string[]>,
): Map<string, Pick<HeaderMeaning, 'field' | 'rank'>> {
  return new Map(
    Object.entries(phrases).flatMap(([field, list]) =>
      list.map(
        (phrase, rank) =>
          [phrase.replaceAll(' ', ''), { field: field as ColumnField, rank }] as const,
      ),
    ),
  );
}

const personPhrases = indexOf(vocabulary.person);
const ticketPhrases = indexOf(vocabulary.ticket);
const uniqueCodePhrases = indexOf({ ticketCode: vocabulary.codeIfUnique });
export const afterAllOthers = 1_000;

/** The header without the first of these phrases that it holds. */
function without(words: string, phrases: string[]): string | undefined {
  const phrase = phrases.find((candidate) => ` ${words} `.includes(` ${candidate} `));
  return phrase && ` ${words} `.replace(` ${phrase} `, ' ').trim();
}

function meaningOfWords(words: string): HeaderMeaning | undefined {
  const key = (text: string): string => text.replaceAll(' ', '');
  const ticket = ticketPhrases.get(key(words));
  if (ticket) return { ...ticket, about: 'unsaid', onlyIfUnique: ticket.field === 'externalId' };
  const code = uniqueCodePhrases.get(key(words));
  if (code)
    return { ...code, rank: code.rank + afterAllOthers, about: 'unsaid', onlyIfUnique: true };
  const person = personPhrases.get(key(words));
  if (person) return { ...person, about: 'unsaid' };

  const qualifiers = { buyer: vocabulary.buyerWords, attendee: vocabulary.attendeeWords };
  for (const about of ['buyer', 'attendee'] as const) {
    const rest = without(words, qualifiers[about]);
    // "Participant" or "Buyer" alone is a name.
    if (rest === '') return { field: 'name', about, rank: afterAllOthers };
    const qualified = rest && personPhrases.get(key(rest));
    if (qualified) return { ...qualified, about };
    const ofTicket = rest && about === 'attendee' && ticketPhrases.get(key(rest));
    if (ofTicket)
      return { ...ofTicket, about: 'unsaid', onlyIfUnique: ofTicket.field === 'externalId' };
  }
  return undefined;
}

export function headerMeaning(header: string): HeaderMeaning | undefined {
  if (header.length > 120) return undefined;
  const spaced = header
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(?<=\p{L})\s*#/gu, ' number');
  const words = plainWords(spaced);
  if (vocabulary.companyQuestions.some((phrase) => words.includes(phrase))) {
    return { field: 'company', about: 'unsaid', rank: afterAllOthers };
  }
  // The last is for headers such as "Arrived (UTC)" and "Name (as on passport)".
  return [words, withoutFillers(words), withoutFillers(plainWords(spaced.replace(/[([].*/, '')))]
    .map(meaningOfWords)
    .find((meaning) => meaning !== undefined);
}

/** How much a row looks like the header of a list of tickets. */
export function headerScore(row: string[]): number {
  const meanings = row
    .slice(0, 300)
    .map(headerMeaning)
    .filter((meaning) => meaning !== undefined);
  return new Set(meanings.map(({ field, about }) => `${about} ${field}`)).size;
}
