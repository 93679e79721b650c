import { parseYesNo, wordsFor } from './cellWords';
import { createLexicon, type Lexicon } from './lexicon';
import { describesInvalidTicket, statusIn } from './statusWords';

// Words that count wherever they stand in a sentence, a heading or a header.

const lexiconOf = <Meaning extends string>(...meanings: Meaning[]): Lexicon<Meaning> =>
  createLexicon(
    meanings.flatMap((meaning) =>
      wordsFor(meaning).map((word): [string, Meaning] => [word, meaning]),
    ),
  );

const maxSentenceLength = 200;
const answers = lexiconOf('coming', 'notComing', 'maybe', 'negation');
const groups = lexiconOf('groups');
const settled = lexiconOf('settled');
const topics = {
  activities: lexiconOf('activities'),
  levels: lexiconOf('levels'),
  freeTypes: lexiconOf('freeTypes'),
  doubts: lexiconOf('doubts', 'negation', 'notComing', 'maybe'),
  aboutComing: lexiconOf('aboutComing'),
  aboutPaying: lexiconOf('aboutPaying'),
};

export const mentions = (text: string, topic: keyof typeof topics): boolean =>
  topics[topic].read(text.slice(0, maxSentenceLength)).meanings.length > 0;

/** The words of a text beside those on a topic: "paid", of "Invoice paid". */
export const wordsBeside = (text: string, topic: keyof typeof topics): string =>
  topics[topic].read(text.slice(0, maxSentenceLength)).unknown.join(' ');

const phrasesIn = (text: string): ReturnType<typeof answers.read>['meanings'] =>
  answers.read(text.slice(0, maxSentenceLength)).meanings;

/** "Sorry, can't make it", as opposed to a "No" that could answer any question. */
export const declines = (text: string): boolean => phrasesIn(text).includes('notComing');

/** "Done" or "OK", beside which another value may mean that something is not. */
export const isSettled = (text: string): boolean => settled.get(text) !== undefined;

export const hesitates = (text: string): boolean => phrasesIn(text).includes('maybe');

/** What a sentence answers. Undefined if it has no answer, or contradicts itself. */
export function answerIn(sentence: string): 'yes' | 'no' | 'maybe' | undefined {
  const [first = ''] = sentence.split(/\s*[,.;:!(–—、，。]|\s-\s/);
  const [firstWord = ''] = first.split(' ');
  // "Yes please" is a yes, but "No problem" is no refusal.
  const opening = /^\p{L}{2}/u.test(first)
    ? (parseYesNo(first) ?? (parseYesNo(firstWord) || undefined))
    : undefined;
  const phrases = phrasesIn(sentence);
  const isYes = opening === true || phrases.includes('coming');
  const isNo = opening === false || phrases.includes('notComing');
  if (phrases.includes('maybe')) return isNo ? undefined : 'maybe';
  if (isYes) return isNo || phrases.includes('negation') ? undefined : 'yes';
  return isNo ? 'no' : undefined;
}

export type HeadingMeaning = 'valid' | 'pending' | 'cancelled';

/** What a section's heading or a sheet's name says of its people: "Speakers", "Cancelled guests". */
export function headingMeaning(heading: string): HeadingMeaning | undefined {
  if (heading.length > maxSentenceLength) return undefined;
  const [opening = ''] = heading.split(/\s[-–—]\s/);
  if (declines(heading) || statusIn(opening) === 'cancelled') return 'cancelled';
  const rest = groups.read(heading).unknown.filter((word) => !/^[a-z]$/.test(word));
  if (rest.length === 0) return 'valid';
  const status = statusIn(heading) ?? statusIn(rest.join(' '));
  if (status === 'valid' || status === 'cancelled') return status;
  // "Open" is pending, but "Open Day" may be the event.
  const isAlone = rest.length === heading.match(/\p{L}+/gu)?.length && rest.length === 1;
  if (status === 'pending' && (isAlone || describesInvalidTicket(heading))) return status;
  return hesitates(heading) ? 'pending' : undefined;
}

export function headingStops(heading: string): boolean {
  const meaning = headingMeaning(heading);
  return meaning === 'pending' || meaning === 'cancelled';
}

/** In brackets anywhere, or after a dash at the end. */
const remarkInName = / ?[([（]([^()[\]（）]+)[)\]）]| [-–—] (.+)$/;

/** The parts of "Ada Quill (cancelled)". Undefined unless the remark stops a ticket. */
export function splitRemark(text: string): { name: string; status?: HeadingMeaning } | undefined {
  const [whole = '', inBrackets, remark = inBrackets] = remarkInName.exec(text) ?? [];
  if (!remark || !headingStops(remark)) return undefined;
  return { name: text.replace(whole, '').trim(), status: headingMeaning(remark) };
}

const companions = lexiconOf('companions', 'partners');

/** The kind of companion that a header mentions, and its other words. */
export function companionIn(header: string): { kind?: 'companions' | 'partners'; rest: string } {
  const { meanings, unknown } = companions.read(header.replace(/\+ ?1\b/, ' plus one '));
  return { kind: meanings.toSorted()[0], rest: unknown.join(' ') };
}
