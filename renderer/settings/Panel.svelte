<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, hint, children }: { title?: string; hint?: string; children: Snippet } = $props();
</script>

<section class="card padded stack">
  {#if title || hint}
    <div class="stack tight">
      {#if title}<h3>{title}</h3>{/if}
      {#if hint}<p class="soft small selectable">{hint}</p>{/if}
    </div>
  {/if}
  {@render children()}
</section>
