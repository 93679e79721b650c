import { matchLanguage, type Language } from '#shared/messages/languages';
import { modeSchema, type Mode } from '#shared/protocol/roles';
import type { LaunchArguments } from './launchArguments';

export interface LaunchOptions extends Omit<LaunchArguments, 'mode' | 'language'> {
  mode?: Mode;
  /** Null to follow the system again. */
  language?: Language | null;
}

/** Leaves out a mode or a language that Foyer does not have. */
export function launchOptionsOf({ mode, language, ...others }: LaunchArguments): LaunchOptions {
  return {
    ...others,
    mode: modeSchema.safeParse(mode).data,
    language: language === 'system' ? null : language ? matchLanguage(language) : undefined,
  };
}
