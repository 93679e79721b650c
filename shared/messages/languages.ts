import { z } from 'zod';

/** Each has a catalogue of its tag's name, and is listed under its own name for itself. */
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

/** English with accents, and longer, for finding text that is cut off. No list offers it. */
export const pseudoLanguage = 'en-XA';

export const languageSchema = z.enum([...languages, pseudoLanguage]);
export type Language = z.infer<typeof languageSchema>;

export const directionOf = (language: Language): 'ltr' | 'rtl' =>
  language === 'ar' ? 'rtl' : 'ltr';

/** Also reads the spelling of POSIX, as in "de_AT.UTF-8". */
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

/** The first that Foyer has, of a person's languages in the order in which they like them. */
export const preferredLanguage = (tags: string[]): Language =>
  tags.map(matchLanguage).find(Boolean) ?? 'en';

/**
 * For dates and numbers: the language as the system's region writes it. The digits are Western
 * everywhere, like those on tickets.
 */
export function formatLocaleOf(language: Language, systemLocale: string): string {
  const own = new Intl.Locale(language);
  const system = localeOf(systemLocale);
  // English is written in each region's way. Other languages follow only a system that speaks them.
  const region =
    own.language === 'en' || own.language === system?.language ? system?.region : own.region;
  return new Intl.Locale(own.language, {
    script: own.script,
    region,
    numberingSystem: 'latn',
  }).toString();
}
