<script lang="ts">
  import type { Range } from '#shared/screens/attendeeList';

  const { value, ranges = [] }: { value: string; ranges?: Range[] } = $props();
  /** Split at the ranges' edges, so that the odd parts are the matches. */
  const parts = $derived(
    [0, ...ranges.flat()].map((edge, at, edges) => value.slice(edge, edges[at + 1])),
  );
</script>

<bdi>
  {#each parts as part, at (at)}{#if at % 2}<mark>{part}</mark>{:else}{part}{/if}{/each}
</bdi>
