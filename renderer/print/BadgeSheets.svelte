<!-- Several badges to a sheet, for an office printer. -->
<script lang="ts">
  import type { BadgeDesign } from '#shared/badges/badgeDesign';
  import type { PrintDocument } from '#shared/badges/printDocument';
  import { cornerOf, sheets, type SheetLayout } from '#shared/badges/sheetLayout';
  import Badge from './Badge.svelte';
  import Page from './Page.svelte';

  const { job, layout }: { job: PrintDocument & { kind: 'badges' }; layout: SheetLayout } =
    $props();
  const { cell, skip, hasCropMarks } = $derived(layout);
  const paper = $derived(sheets[layout.sheet]);
  const perSheet = $derived(layout.columns * layout.rows);
  // A label is stuck on, and so is never folded.
  const design: BadgeDesign = $derived(
    hasCropMarks ? job.design : { ...job.design, size: 'custom', custom: cell, foldOver: false },
  );

  const [markMm, crossMm] = [6, 1.5];

  /** Marks on the cutting lines. Between badges they are short, and towards the sheet's edge long. */
  function cropMarksOf(place: number): string {
    const { left, top } = cornerOf(layout, place);
    const [column, row] = [place % layout.columns, Math.floor(place / layout.columns)];
    const reach = (isAtEdge: boolean): number => (isAtEdge ? markMm : crossMm);
    const [right, bottom] = [left + cell.width, top + cell.height];
    return [
      ...[top, bottom].map(
        (y) =>
          `M${left} ${y}h${-reach(column === 0)}M${right} ${y}h${reach(column === layout.columns - 1)}`,
      ),
      ...[left, right].map(
        (x) => `M${x} ${top}v${-reach(row === 0)}M${x} ${bottom}v${reach(row === layout.rows - 1)}`,
      ),
    ].join('');
  }
</script>

{#each { length: Math.ceil((skip + job.badges.length) / perSheet) }, page (page)}
  {@const badges = Array.from(
    { length: perSheet },
    (_, place) => job.badges[page * perSheet + place - skip],
  )}
  <Page {paper}>
    {#each badges as badge, place (place)}
      {@const { left, top } = cornerOf(layout, place)}
      {#if badge}
        <div style:left="{left}mm" style:top="{top}mm">
          <Badge {badge} {design} eventName={job.event.name} />
        </div>
      {/if}
    {/each}
    {#if hasCropMarks}
      <svg
        viewBox="0 0 {paper.width} {paper.height}"
        style:width="{paper.width}mm"
        aria-hidden="true"
      >
        <path d={badges.map((badge, place) => (badge ? cropMarksOf(place) : '')).join('')} />
      </svg>
    {/if}
  </Page>
{/each}

<style>
  div,
  svg {
    position: absolute;
    top: 0;
    left: 0;
  }
  path {
    stroke: #555;
    stroke-width: 0.15;
  }
</style>
