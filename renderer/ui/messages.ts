import { createTranslator, englishCatalogue } from '#shared/messages/translator';

export const language = 'en';

/** Numbers follow the system, as dates do, whatever the language of the words. */
const numberLocale = new Intl.NumberFormat().resolvedOptions().locale;

/** Call these where the words are shown: a result kept at module level is stuck in one language. */
export const { t, format } = createTranslator(language, englishCatalogue, numberLocale);
