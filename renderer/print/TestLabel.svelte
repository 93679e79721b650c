<script lang="ts">
  import type { Millimetres } from '#shared/badges/badgeDesign';
  import { testCode } from '#shared/scanning/scannerProfile';
  import { t } from '../ui/messages';
  import QrCode from '../ui/QrCode.svelte';

  const { size }: { size: Millimetres } = $props();
  const { width, height } = $derived(size);
  /** The frame's margin in millimetres, since printers cannot print to the edge. */
  const inset = 3;
  const side = $derived(Math.min(height - 2 * inset - 8, width * 0.35));

  const marks = (length: number): number[] =>
    Array.from({ length: Math.floor(length - 2 * inset) }, (_, at) => at + 1);
  const reach = (mark: number): number => (mark % 10 === 0 ? 3 : mark % 5 === 0 ? 2 : 1);
</script>

<div style:width="{width}mm" style:height="{height}mm">
  <svg viewBox="{-inset} {-inset} {width} {height}">
    <rect width={width - 2 * inset} height={height - 2 * inset} />
    {#each marks(width) as mark (mark)}
      <path d="M{mark} 0v{reach(mark)}" />
      {#if mark % 10 === 0 && mark < width - 9}<text x={mark} y="5.6" text-anchor="middle">
          {mark}
        </text>{/if}
    {/each}
    {#each marks(height) as mark (mark)}
      <path d="M0 {mark}h{reach(mark)}" />
      {#if mark % 10 === 0 && mark < height - 8}<text x="3.6" y={mark + 0.9}>{mark}</text>{/if}
    {/each}
    <text class="top" x="9" y={height / 2 - 2}>↑ {t('print.testLabel.top')}</text>
    <text x="9" y={height / 2 + 3}>{t('print.testLabel.frame', { inset })}</text>
  </svg>
  <span style:width="{side}mm" style:right="{inset + 1}mm" style:bottom="{inset + 1}mm">
    <QrCode value={testCode} label={testCode} />
  </span>
</div>

<style>
  div {
    position: relative;
  }
  span {
    position: absolute;
  }
  div > svg {
    display: block;
    font:
      650 2.6px 'Inter Variable',
      sans-serif;
  }
  rect,
  path {
    fill: none;
    stroke: #000;
    stroke-width: 0.25;
  }
  rect {
    stroke-width: 0.5;
  }
  .top {
    font-size: 5px;
  }
</style>
