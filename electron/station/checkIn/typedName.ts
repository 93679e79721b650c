import { isOneTypoApart } from '#shared/attendees/similarNames';
import type { Attendee } from '#shared/attendees/attendee';
import { isEastAsian, spellingsOf, wordsTyped } from '../search/words';

// How a typed text relates to a person's name. Accents, transliteration and word order do not count.

/** Common names of two or three letters. Any other word so short is taken for the start of a longer one. */
const shortNames = new Set(
  `abe ada al ali amy an ana ann ash ava ba bai bao bea ben bo bob cai cao cha che cho chu cox cui dai dan
  das day de di do dom don du ed eli eva eve fan fay fox fu gao gil go gu guo guy ha han hao he ho hsu hu
  ian ida ito ivy jan jay jen ji jia jim jin jo joe jon joy jun kai kay ken kim kit ko koh lai lam lau law
  le lea lee leo li lim lin liu liv liz lo lou low lu luc luo ly ma mae mai mak mao max may meg mei mia min
  mo nat ned ng ngo nic oh ong ono ott pak pan pat paz pia qi qin rae raj rao ray ren rex rob rod ron roy
  sam sen shi sim so su sue sun tai tam tan tao tay ted teo tim tom uma val van vic vo vu wei wen wu xia
  xie xu yan yao yap ye yeo yi yin yoo yu yun zhu zoe`.split(/\s+/),
);

/** A word of this length or more may be a whole name, whether or not it is a common one. */
const minNameLength = 4;

const latinWordsOf = (text: string | null): string[] =>
  wordsTyped(text ?? '').map((word) => spellingsOf(word)[2]);

/** "Müller, Jürgen" is the whole name of "Juergen Mueller". */
export function isWholeName(typed: string, name: string | null): boolean {
  const [own, other] = [typed, name ?? ''].map((text) => wordsTyped(text).map(spellingsOf));
  return ([0, 1] as const).some((index) => {
    const [a, b] = [own, other].map((words) => words?.map((spellings) => spellings[index]) ?? []);
    return a?.join('') === b?.join('') || a?.toSorted().join() === b?.toSorted().join();
  });
}

/** Whether each typed word, or all of them run together, is a whole word of the person's names. */
export function usesWholeWords(typed: string, attendee: Attendee): boolean {
  const names = [attendee.name, attendee.preferredName, attendee.nameReading];
  const own = names.flatMap((name) => wordsTyped(name ?? '').flatMap(spellingsOf));
  const isOwn = (word: string): boolean => spellingsOf(word).some((each) => own.includes(each));
  const words = wordsTyped(typed);
  return words.every(isOwn) || isOwn(words.join(''));
}

/**
 * Whether a text that only begins this person's name could be the whole name of someone else, as
 * "Sarah Khan" begins "Sarah Khanna", and 王小 begins 王小明.
 */
export function couldBeAnotherName(typed: string, { name }: Attendee): boolean {
  if (isEastAsian(typed)) {
    const [start = '', whole = ''] = [typed, name ?? ''].map((text) => wordsTyped(text).join(''));
    return start.length === 2 && whole.length === 3 && whole.startsWith(start);
  }
  const [words, own] = [latinWordsOf(typed), latinWordsOf(name)];
  const couldBeName = (word: string): boolean =>
    word.length >= minNameLength || shortNames.has(word) || own.includes(word);
  return words.length > 1 && words.every(couldBeName);
}

/** Whether one typo, and no more, lies between the typed words and words of this name. */
export function isOneTypoFromName(typed: string, name: string | null): boolean {
  const [words, own] = [latinWordsOf(typed), latinWordsOf(name)];
  const [wrong, another] = words.filter((word) => !own.includes(word));
  if (!wrong || another) return false;
  const near = own.filter((word) => isOneTypoApart(wrong, word));
  if (words.length > 1) return near.length > 0;
  // Someone who types past the end of "Quill" means "Quillson".
  return wrong.length >= minNameLength && near.some((word) => !wrong.startsWith(word));
}
