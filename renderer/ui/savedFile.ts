import { t } from './messages';

/** What to say after a save dialog, which gives no name when it is cancelled. */
export function savedFile(name: string | null): string | null {
  return name && t('common.savedFile', { name });
}
