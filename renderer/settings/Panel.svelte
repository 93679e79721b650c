<script lang="ts">
  import type { Snippet } from 'svelte';

  /** Another page can lead to a panel that has an `id`. */
  const {
    id,
    title,
    hint,
    children,
  }: { id?: string; title?: string; hint?: string; children: Snippet } = $props();
</script>

<section {id} class="card padded stack">
  {#if title || hint}
    <div class="stack tight">
      {#if title}<h3>{title}</h3>{/if}
      {#if hint}<p class="soft small selectable">{hint}</p>{/if}
    </div>
  {/if}
  {@render children()}
</section>
