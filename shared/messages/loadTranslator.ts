import { pseudoLanguage, type Language } from './languages';
import { pseudoCatalogue } from './pseudoCatalogue';
import { createTranslator, englishCatalogue, type Translator } from './translator';

/** Each translation is a separate chunk of the build, loaded on demand. */
const catalogues: Record<Language, () => Promise<{ default: Record<string, string> }>> = {
  en: async () => ({ default: englishCatalogue }),
  [pseudoLanguage]: async () => ({ default: pseudoCatalogue(englishCatalogue) }),
  de: () => import('./de.json'),
  fr: () => import('./fr.json'),
  es: () => import('./es.json'),
  'pt-BR': () => import('./pt-BR.json'),
  ja: () => import('./ja.json'),
  'zh-Hans': () => import('./zh-Hans.json'),
  ar: () => import('./ar.json'),
};

export async function loadTranslator(
  language: Language,
  formatLocale?: string,
): Promise<Translator> {
  return createTranslator(language, (await catalogues[language]()).default, formatLocale);
}
