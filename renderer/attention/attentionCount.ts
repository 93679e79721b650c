import type { Attention } from '#shared/screens/attention';

/** The entries of the list. All the unreadable records make one, since they have one remedy. */
export function attentionCount(attention: Attention | undefined): number {
  if (!attention) return 0;
  const { sources, offers, refusals, conflicts, unreadable } = attention;
  return (
    sources.length + offers.length + refusals.length + conflicts.length + Math.min(unreadable, 1)
  );
}
