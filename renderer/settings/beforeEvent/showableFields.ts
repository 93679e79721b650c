import { builtInShownFields, type ShownField } from '#shared/attendees/shownFields';
import type { LiveStore } from '../../ui/liveState.svelte';

/** What a verdict or a badge can show. The groups are offered once there are several. */
export const showableFields = (live: LiveStore): ShownField[] => [
  ...live.columns.map((column) => ({ column })),
  ...live.fields.filter((field) => field === 'groups'),
  ...builtInShownFields,
];
