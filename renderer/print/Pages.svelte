<script lang="ts">
  import { sizeOf } from '#shared/badges/badgeDesign';
  import {
    gridOf,
    pageSizeOf,
    type BadgeContent,
    type PrintDocument,
  } from '#shared/badges/printDocument';
  import Badge from './Badge.svelte';
  import RideSlip from './RideSlip.svelte';

  const { job }: { job: PrintDocument } = $props();
  const page = $derived(pageSizeOf(job));
  const size = $derived(sizeOf(job.design));

  function pagesOf(badges: BadgeContent[], perPage: number): BadgeContent[][] {
    return Array.from({ length: Math.ceil(badges.length / perPage) }, (_, at) =>
      badges.slice(at * perPage, (at + 1) * perPage),
    );
  }
</script>

{#if job.kind === 'ride'}
  <div style:width="{page.width}mm" style:height="{page.height}mm">
    <RideSlip ride={job.ride} event={job.event} {size} />
  </div>
{:else}
  {@const { columns, rows } = gridOf(size, job.sheet)}
  {#each pagesOf(job.badges, columns * rows) as badges, number (number)}
    <div
      class:sheet={job.sheet}
      style:width="{page.width}mm"
      style:height="{page.height}mm"
      style:grid-template="repeat({rows}, {size.height}mm) / repeat({columns}, {size.width}mm)"
    >
      {#each badges as badge, at (at)}<Badge
          {badge}
          design={job.design}
          eventName={job.event.name}
        />{/each}
    </div>
  {/each}
{/if}

<style>
  :global(body) {
    margin: 0;
  }
  /* Contained, so that a page which is a hair taller than the paper does not spill onto a second. */
  div {
    display: grid;
    place-content: center;
    max-height: 100vh;
    contain: strict;
  }
  div + div {
    break-before: page;
  }
  .sheet > :global(*) {
    outline: 0.1mm dashed #999;
  }
</style>
