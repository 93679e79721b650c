<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, hint, children }: { label: string; hint?: string; children: Snippet } = $props();
</script>

<div class="stack tight">
  <label class="stack tight"><span>{label}</span>{@render children()}</label>
  {#if hint}<small class="soft">{hint}</small>{/if}
</div>

<style>
  span {
    font-size: 0.875em;
    font-weight: 570;
  }
</style>
