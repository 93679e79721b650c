import type { Choice } from '#shared/settings/settings';
import { call } from '../ui/bridge';
import { t } from '../ui/messages';
import type { Toasts } from '../ui/toasts.svelte';

/** Saves a section and says so. A failure is left to the form, which shows it beside the fields. */
export async function saveChoice(choice: Choice, toasts: Toasts): Promise<void> {
  await call('settings.save', choice);
  toasts.say(t('common.saved'));
}
