<script lang="ts">
  import type { BadgeContent } from '#shared/badges/badgeContent';
  import { sizeOf, type BadgeDesign } from '#shared/badges/badgeDesign';
  import BadgeFace from './BadgeFace.svelte';

  const face: { badge: BadgeContent; design: BadgeDesign; eventName: string } = $props();
  const { width, height } = $derived(sizeOf(face.design));
  const isTall = $derived(height > width);
  const half = $derived(isTall ? { width, height: height / 2 } : { width: width / 2, height });
</script>

<!-- A fold-over badge folds across its longer side. On a tall sheet, the fold is the top of both faces. -->
{#if face.design.foldOver}
  <div class="folded" class:tall={isTall}>
    <div class="back"><BadgeFace {...face} size={half} /></div>
    <BadgeFace {...face} size={half} />
  </div>
{:else}
  <BadgeFace {...face} size={{ width, height }} />
{/if}

<style>
  .folded {
    display: flex;
  }
  .tall {
    flex-direction: column;
  }
  .tall .back {
    rotate: 180deg;
  }
</style>
