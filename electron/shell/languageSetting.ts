import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { matchLanguage, preferredLanguage, type Language } from '#shared/messages/languages';
import type { StationLanguage } from '#shared/screens/appState';

/** The language of this station's screens. It is kept outside any event, since the welcome screen has one too. */
export interface LanguageSetting {
  state(): StationLanguage;
  current(): Language;
  choose(language: Language | null): void;
}

/** `system` has the operating system's languages in order of preference, and its regional format. */
export function openLanguageSetting(
  folder: string,
  system: { languages: string[]; locale: string },
): LanguageSetting {
  const file = path.join(folder, 'language');
  const state: StationLanguage = {
    chosen: null,
    system: preferredLanguage(system.languages),
    systemLocale: system.locale,
  };
  try {
    state.chosen = matchLanguage(readFileSync(file, 'utf8')) ?? null;
  } catch {
    // The file does not exist until a language has been chosen.
  }

  return {
    state: () => ({ ...state }),
    current: () => state.chosen ?? state.system,
    choose(language) {
      state.chosen = language;
      try {
        mkdirSync(folder, { recursive: true });
        writeFileSync(file, language ?? '');
      } catch {
        // If the file cannot be written, the choice lasts until the app closes.
      }
    },
  };
}
