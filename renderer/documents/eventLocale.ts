import { formatLocaleOf } from '#shared/messages/languages';
import type { LiveStore } from '../ui/liveState.svelte';

/** For dates and numbers in what attendees are given, which is in the event's language. */
export const eventLocaleOf = (live: LiveStore): string =>
  formatLocaleOf(live.settings.languages.event, live.get('app')?.language.systemLocale ?? 'en');
