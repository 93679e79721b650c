import { preferredLanguage, type Language } from '#shared/messages/languages';
import { pageLanguage } from '../ui/language.svelte';

/** Without a choice, the phone's own language. */
export const showLanguage = (chosen: Language | undefined): Promise<void> =>
  pageLanguage.follow({
    chosen: chosen ?? null,
    system: preferredLanguage([...navigator.languages]),
    systemLocale: navigator.language,
  });
