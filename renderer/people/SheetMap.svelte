<!-- The first sheet in small. A click on a place starts the badges there. -->
<script lang="ts">
  import { cornerOf, sheets, type SheetLayout } from '#shared/badges/sheetLayout';

  const { layout, onpick }: { layout: SheetLayout; onpick(place: number): void } = $props();
  const { width, height } = $derived(sheets[layout.sheet]);
</script>

<!-- The field beside it does the same from the keyboard. -->
<svg viewBox="0 0 {width} {height}" aria-hidden="true">
  {#each { length: layout.columns * layout.rows }, place (place)}
    {@const { left, top } = cornerOf(layout, place)}
    <rect
      role="presentation"
      x={left}
      y={top}
      width={layout.cell.width}
      height={layout.cell.height}
      rx={layout.hasCropMarks ? 0 : 4}
      class:used={place < layout.skip}
      onclick={() => onpick(place)}
    />
  {/each}
</svg>

<style>
  svg {
    flex: none;
    width: 8.5rem;
    background: var(--surface);
    border: 1px solid var(--edge);
    border-radius: 0.2rem;
  }
  rect {
    cursor: pointer;
    fill: var(--accent-wash);
    stroke: var(--accent);
  }
  .used {
    fill: transparent;
    stroke: var(--edge);
    stroke-dasharray: 4;
  }
</style>
