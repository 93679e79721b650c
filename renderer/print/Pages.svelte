<!-- A document with one thing on each page, turned and scaled to the printer's paper. -->
<script lang="ts">
  import { sizeOf } from '#shared/badges/badgeDesign';
  import type { Placement } from '#shared/badges/placement';
  import { pageSizeOf, type PrintDocument } from '#shared/badges/printDocument';
  import Badge from './Badge.svelte';
  import Certificate from './Certificate.svelte';
  import Page from './Page.svelte';
  import RideSlip from './RideSlip.svelte';
  import TestLabel from './TestLabel.svelte';
  import Ticket from './Ticket.svelte';

  /** Without a placement, the paper is the size of the document. */
  const { job, placement }: { job: PrintDocument; placement?: Placement } = $props();
  const paper = $derived(placement?.paper ?? pageSizeOf(job));
  const size = $derived(sizeOf(job.design));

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
  const items = $derived.by(() => {
    if (job.kind === 'badges') return job.badges;
    if (job.kind === 'tickets') return job.tickets;
    return job.kind === 'certificates' ? job.pages : [job];
  });
</script>

{#each { length: items.length }, at (at)}
  <Page {paper}>
    <div
      dir={job.kind === 'test-label' ? 'ltr' : undefined}
      style:left="{centre.x}mm"
      style:top="{centre.y}mm"
      style:transform="translate(-50%, -50%) rotate({rotation}deg) translate({offset.right}mm, {offset.down}mm)
      scale({zoom})"
    >
      {#if job.kind === 'badges' && job.badges[at]}
        <Badge badge={job.badges[at]} design={job.design} eventName={job.event.name} />
      {:else if job.kind === 'tickets' && job.tickets[at]}
        <Ticket ticket={job.tickets[at]} design={job.design} event={job.event} size={paper} />
      {:else if job.kind === 'certificates' && job.pages[at]}
        <Certificate texts={job.pages[at]} design={job.certificate} />
      {:else if job.kind === 'ride'}
        <RideSlip ride={job.ride} event={job.event} {size} />
      {:else}
        <TestLabel size={{ width: size.width * scale, height: size.height * scale }} />
      {/if}
    </div>
  </Page>
{/each}

<style>
  div {
    position: absolute;
    display: grid;
    justify-content: start;
    width: max-content;
  }
</style>
