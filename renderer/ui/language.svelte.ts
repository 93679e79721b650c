import { directionOf, formatLocaleOf, type Language } from '#shared/messages/languages';
import { loadTranslator } from '#shared/messages/loadTranslator';
import { english, type Translator } from '#shared/messages/translator';
import type { StationLanguage } from '#shared/screens/appState';

interface Shown {
  language: Language;
  /** For dates and numbers. */
  locale: string;
  translator: Translator;
}

/** The language of this page. It is reactive, so text is redrawn when it changes. */
class PageLanguage {
  /** An attendee's choice, which overrides the station's language. */
  picked = $state<Language | null>(null);
  /** False until the first catalogue has loaded, so that English does not flash before it. */
  isReady = $state(false);
  shown = $state.raw<Shown>({ language: 'en', locale: 'en', translator: english });
  #wanted = '';

  async follow({ chosen, system, systemLocale }: StationLanguage): Promise<void> {
    const language = this.picked ?? chosen ?? system;
    const locale = formatLocaleOf(language, systemLocale);
    const wanted = `${language} ${locale}`;
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    const translator = await loadTranslator(language, locale).catch(() => english);
    if (wanted !== this.#wanted) return;
    Object.assign(document.documentElement, { lang: language, dir: directionOf(language) });
    this.shown = { language, locale, translator };
    this.isReady = true;
  }
}

export const pageLanguage = new PageLanguage();
