import { t } from './messages';

/** The toast after a save dialog. Null if the dialog was cancelled. */
export function savedFileMessage(name: string | null): string | null {
  return name && t('common.savedFile', { name });
}
