import de from './de.json';
import en from './en.json';
import es from './es.json';
import fr from './fr.json';
import it from './it.json';
import ja from './ja.json';
import ko from './ko.json';
import nl from './nl.json';
import otherLanguages from './otherLanguages.json';
import pl from './pl.json';
import pt from './pt.json';
import zhHans from './zh-Hans.json';
import zhHant from './zh-Hant.json';

/** Each part maps a meaning to its words, separated by commas. */
type Language = Record<'headers' | 'status' | 'cells', Record<string, string>>;

export const languages: Record<string, Language> = {
  ...{ en, de, fr, es, pt, it, nl, pl, ja, ko },
  ...{ 'zh-Hans': zhHans, 'zh-Hant': zhHant },
};

/** What a word of a header can stand for. */
export type Concept = keyof typeof en.headers | 'secondLastName';

export type StatusWord = keyof typeof en.status | 'absent';

/**
 * Every word of one part, with its meaning. `otherLanguages` has only enough words to notice a
 * possible status column, and its languages do not count as known.
 */
export function wordsOf(
  part: keyof Language,
  from: Language[] = [...Object.values(languages), otherLanguages],
): [word: string, meaning: string][] {
  return from.flatMap((language) =>
    Object.entries(language[part]).flatMap(([meaning, words]) =>
      words.split(', ').map((word): [string, string] => [word, meaning]),
    ),
  );
}
