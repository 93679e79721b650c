<!-- One page of a document. What it holds is placed from its top left corner. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Millimetres } from '#shared/badges/badgeDesign';

  const { paper, children }: { paper: Millimetres; children: Snippet } = $props();
</script>

<div class="page" style:width="{paper.width}mm" style:height="{paper.height}mm">
  {@render children()}
</div>

<style>
  :global(body) {
    margin: 0;
  }
  /* Containment keeps a page that is slightly taller than the paper from spilling onto a second. */
  .page {
    position: relative;
    max-height: 100vh;
    contain: strict;
  }
  .page:not(:first-of-type) {
    break-before: page;
  }
</style>
