import type { Choice } from '#shared/settings/settings';
import { call } from '../ui/bridge';
import { t } from '../ui/messages';
import type { Toasts } from '../ui/toasts.svelte';

/** Saves a settings section, and confirms with a toast. Rejects on failure, for the form to show. */
export async function saveChoice(choice: Choice, toasts: Toasts): Promise<void> {
  await call('settings.save', choice);
  toasts.say(t('common.saved'));
}
