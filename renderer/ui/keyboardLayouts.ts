import type { Language } from '#shared/messages/languages';

/** Keyed by the label on the layout key. Each Latin layout has the characters of an e-mail address. */
export const keyboardLayouts = {
  QWERTY: ['1234567890-', 'qwertyuiop_', "asdfghjkl'+", 'zxcvbnm.@'],
  QWERTZ: ['1234567890ß-', 'qwertzuiopü_', "asdfghjklöä'+", 'yxcvbnm.@'],
  AZERTY: ['1234567890-', 'azertyuiopé_', 'qsdfghjklmè+', "wxcvbn'ç.@"],
  عربي: ['ذ1234567890أإآ', 'ضصثقفغعهخحجد', 'شسيبلاتنمكط', 'ئءؤرىةوزظ'],
};
export type KeyboardLayout = keyof typeof keyboardLayouts;

export const accentedKeys = ['áàâäãåæçčćď', 'éèêëěęíïîıł', 'ñńňóòôöõøőř', 'šśşßúüýžż'];

const usual: Partial<Record<Language, KeyboardLayout>> = { de: 'QWERTZ', fr: 'AZERTY', ar: 'عربي' };

/** An address or a code is in Latin letters, whatever the language. */
export function layoutFor(language: Language, needsLatin: boolean): KeyboardLayout {
  const layout = usual[language] ?? 'QWERTY';
  return needsLatin && layout === 'عربي' ? 'QWERTY' : layout;
}
