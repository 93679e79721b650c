import type { Message } from '#shared/messages/message';
import type { Translator } from '#shared/messages/translator';
import { messageOf, userMessageOf } from '#shared/protocol/problem';
import { pageLanguage } from './language.svelte';

/**
 * Translates a message. Call it while rendering: a result kept at module level ignores a change of
 * language.
 */
export const t: Translator['t'] = (key, ...params) =>
  pageLanguage.shown.translator.t(key, ...params);

/** Translates a message, or falls back to the English text, which is all that an older hub sends. */
export function format(message: Message | null | undefined, english?: string | null): string {
  return message ? pageLanguage.shown.translator.format(message, english ?? '') : (english ?? '');
}

export function errorText(error: unknown): string {
  return format(userMessageOf(error), messageOf(error));
}
