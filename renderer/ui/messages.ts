import type { Message } from '#shared/messages/message';
import { createTranslator, englishCatalogue } from '#shared/messages/translator';
import { messageOf, userMessageOf } from '#shared/protocol/problem';

export const language = 'en';

/** Numbers follow the system, as dates do, whatever the language of the words. */
const numberLocale = new Intl.NumberFormat().resolvedOptions().locale;

const translator = createTranslator(language, englishCatalogue, numberLocale);

/** Call it where the words are shown: a result kept at module level is stuck in one language. */
export const { t } = translator;

/** An older hub, or a record that it stored, gives only the English. */
export function format(message: Message | null | undefined, english?: string | null): string {
  return message ? translator.format(message, english ?? '') : (english ?? '');
}

export function errorText(error: unknown): string {
  return format(userMessageOf(error), messageOf(error));
}
