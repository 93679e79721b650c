import { t } from '../ui/messages';

const allShortcuts = [
  'move',
  'checkIn',
  'select',
  'goOn',
  'undo',
  'clear',
  'new',
  'edit',
  'print',
  'lookUp',
  'filter',
  'tab',
  'settings',
  'help',
] as const;

type Shortcut = (typeof allShortcuts)[number] | 'book' | 'handOut' | 'pay' | 'wristband';

/** The desk's shortcuts as translated text, with this platform's modifier key. */
export function shortcutsOf(
  shortcuts: readonly Shortcut[] = allShortcuts,
): { keys: string; meaning: string }[] {
  const modifier = navigator.platform.startsWith('Mac') ? '⌘' : t('key.control');
  return shortcuts.map((shortcut) => ({
    keys: t(`registrar.shortcuts.${shortcut}.keys`, { modifier }),
    meaning: t(`registrar.shortcuts.${shortcut}.meaning`),
  }));
}

/** A question mark, as any of the languages' keyboards types it. */
export const isQuestionMark = (typed: string): boolean => /^[?؟？]$/.test(typed);
