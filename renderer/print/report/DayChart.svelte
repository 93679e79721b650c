<!-- One day's arrivals, in quarters of an hour. -->
<script lang="ts">
  import { hour, instantOf, minute } from '#shared/time/clock';
  import { formatNumber, type Formats } from '../../ui/formats';

  const { title, slots, formats }: { title: string; slots: [string, number][]; formats: Formats } =
    $props();
  const quarter = 15 * minute;
  const minHours = 4;

  const bars = $derived.by(() => {
    const times = slots.map(([start]) => Date.parse(start));
    const first = Math.floor(Math.min(...times) / hour) * hour;
    const hours = Math.max(minHours, Math.floor((Math.max(...times) - first) / hour) + 1);
    return Array.from({ length: (hours * hour) / quarter }, (_, at) => {
      const start = first + at * quarter;
      const inBar = slots.filter(
        ([time]) => Math.floor(Date.parse(time) / quarter) * quarter === start,
      );
      return { start, count: inBar.reduce((sum, [, count]) => sum + count, 0) };
    });
  });
  const tallest = $derived(bars.reduce((best, bar) => (bar.count > best.count ? bar : best)));
  const labelEvery = $derived(4 * Math.ceil(bars.length / 48));
</script>

<figure>
  <figcaption>{title}</figcaption>
  <div class="chart">
    {#each bars as bar, at (bar.start)}
      <div class="slot">
        <div class="bar" style:height="{(100 * bar.count) / tallest.count}%">
          {#if bar === tallest}<strong>{formatNumber(bar.count)}</strong>{/if}
        </div>
        {#if at % labelEvery === 0}<small>{formats.time(instantOf(bar.start))}</small>{/if}
      </div>
    {/each}
  </div>
</figure>

<style>
  figure {
    margin: 4mm 0 0;
    break-inside: avoid;
  }
  figcaption {
    font-weight: 600;
  }
  .chart {
    display: flex;
    gap: 0.5mm;
    height: 24mm;
    padding-top: 5mm;
    margin-bottom: 7mm;
    border-bottom: 0.1mm solid #16152b;
  }
  .slot {
    position: relative;
    display: flex;
    flex: 1;
    align-items: flex-end;
  }
  .bar {
    position: relative;
    flex: 1;
    background: var(--colour);
  }
  strong,
  small {
    position: absolute;
    font-size: 8pt;
    white-space: nowrap;
  }
  strong {
    bottom: 100%;
    left: 50%;
    translate: -50%;
  }
  small {
    top: calc(100% + 1mm);
  }
</style>
