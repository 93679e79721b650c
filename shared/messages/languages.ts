import { z } from 'zod';

/** Each language's own name, by its tag. The tag is also the name of its catalogue file. */
export const languageNames = {
  en: 'English',
  de: 'Deutsch',
  fr: 'Français',
  es: 'Español',
  'pt-BR': 'Português',
  ja: '日本語',
  'zh-Hans': '简体中文',
  ar: 'العربية',
};

export const languages = Object.keys(languageNames) as (keyof typeof languageNames)[];

/** A pseudo-locale of stretched English, for finding clipped text. It is not offered in any menu. */
export const pseudoLanguage = 'en-XA';

export const languageSchema = z.enum([...languages, pseudoLanguage]);
export type Language = z.infer<typeof languageSchema>;

export const directionOf = (language: Language): 'ltr' | 'rtl' =>
  language === 'ar' ? 'rtl' : 'ltr';

/** Also accepts POSIX locale names, such as "de_AT.UTF-8". */
function localeOf(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replace(/[.@].*/, '').replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

/** The language for a tag of any region, if Foyer has one in that script. */
export function matchLanguage(tag: string): Language | undefined {
  const exact = languageSchema.safeParse(tag).data;
  if (exact) return exact;
  const wanted = localeOf(tag)?.maximize();
  return languages.find((language) => {
    const own = new Intl.Locale(language).maximize();
    return own.language === wanted?.language && own.script === wanted.script;
  });
}

/** The first supported language among a user's preferred ones, or else English. */
export const preferredLanguage = (tags: string[]): Language =>
  tags.map(matchLanguage).find(Boolean) ?? 'en';

/**
 * The locale for dates and numbers: the language with the system's region. Digits are always Western, like
 * those on tickets.
 */
export function formatLocaleOf(language: Language, systemLocale: string): string {
  const own = new Intl.Locale(language);
  const system = localeOf(systemLocale);
  // English always takes the system's region. Another language does only if it is the system's language.
  const region =
    own.language === 'en' || own.language === system?.language ? system?.region : own.region;
  return new Intl.Locale(own.language, {
    script: own.script,
    region,
    numberingSystem: 'latn',
  }).toString();
}
