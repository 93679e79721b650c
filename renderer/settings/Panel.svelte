<script lang="ts">
  import type { Snippet } from 'svelte';

  /** With an `id`, "Ready for doors?" can scroll to the panel. */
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
