import type { Attention } from '#shared/screens/attention';

/** The number of entries under "Needs attention". All unreadable records share one entry. */
export function attentionCount(attention: Attention | undefined): number {
  if (!attention) return 0;
  const { sources, offers, refusals, conflicts, unreadable } = attention;
  return (
    sources.length + offers.length + refusals.length + conflicts.length + Math.min(unreadable, 1)
  );
}
