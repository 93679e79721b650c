import type { Attention } from '#shared/screens/attention';

/** The number of entries under "Needs attention". All unreadable records share one entry. */
export function attentionCount(attention: Attention | undefined): number {
  if (!attention) return 0;
  const { unreadable, ...lists } = attention;
  return Object.values(lists).flat().length + Math.min(unreadable, 1);
}
