import type { Message } from '#shared/messages/message';
import type { Translator } from '#shared/messages/translator';
import { messageOf, userMessageOf } from '#shared/protocol/problem';
import { pageLanguage } from './language.svelte';

/** Call it where the words are shown: a result kept at module level is stuck in one language. */
export const t: Translator['t'] = (key, ...params) =>
  pageLanguage.shown.translator.t(key, ...params);

/** An older hub, or a record that it stored, gives only the English. */
export function format(message: Message | null | undefined, english?: string | null): string {
  return message ? pageLanguage.shown.translator.format(message, english ?? '') : (english ?? '');
}

export function errorText(error: unknown): string {
  return format(userMessageOf(error), messageOf(error));
}
