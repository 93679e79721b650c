<script lang="ts">
  import { sizeOf } from '#shared/badges/badgeDesign';
  import type { Placement } from '#shared/badges/placement';
  import { gridOf, pageSizeOf, type PrintDocument } from '#shared/badges/printDocument';
  import Badge from './Badge.svelte';
  import RideSlip from './RideSlip.svelte';
  import TestLabel from './TestLabel.svelte';

  /** Without a placement, the paper is the size of the document. */
  const { job, placement }: { job: PrintDocument; placement?: Placement } = $props();
  const paper = $derived(placement?.paper ?? pageSizeOf(job));
  const size = $derived(sizeOf(job.design));
  const sheet = $derived(job.kind === 'badges' ? job.sheet : null);
  const { columns, rows } = $derived(gridOf(size, sheet));
  const pageCount = $derived(
    job.kind === 'badges' ? Math.ceil(job.badges.length / (columns * rows)) : 1,
  );

  const { rotation, scale, centre, offset } = $derived(
    placement ?? {
      rotation: 0,
      scale: 1,
      offset: { right: 0, down: 0 },
      centre: { x: paper.width / 2, y: paper.height / 2 },
    },
  );
  // The test label's ruler must stay true to scale, so the label is laid out smaller instead of zoomed.
  const zoom = $derived(job.kind === 'test-label' ? 1 : scale);
</script>

{#each { length: pageCount }, page (page)}
  <div class="page" style:width="{paper.width}mm" style:height="{paper.height}mm">
    <div
      class="content"
      dir={job.kind === 'test-label' ? 'ltr' : undefined}
      class:sheet
      style:left="{centre.x}mm"
      style:top="{centre.y}mm"
      style:transform="translate(-50%, -50%) rotate({rotation}deg) translate({offset.right}mm, {offset.down}mm)
      scale({zoom})"
      style:grid-template-columns="repeat({columns}, auto)"
      style:grid-template-rows={sheet && `repeat(${rows}, ${size.height}mm)`}
      style:width={sheet && `${columns * size.width}mm`}
    >
      {#if job.kind === 'badges'}
        {#each job.badges.slice(page * columns * rows, (page + 1) * columns * rows) as badge, at (at)}
          <Badge {badge} design={job.design} eventName={job.event.name} />
        {/each}
      {:else if job.kind === 'ride'}
        <RideSlip ride={job.ride} event={job.event} {size} />
      {:else}
        <TestLabel size={{ width: size.width * scale, height: size.height * scale }} />
      {/if}
    </div>
  </div>
{/each}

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
  .page + .page {
    break-before: page;
  }
  .content {
    position: absolute;
    display: grid;
    justify-content: start;
    width: max-content;
  }
  .sheet > :global(*) {
    outline: 0.1mm dashed #999;
  }
</style>
