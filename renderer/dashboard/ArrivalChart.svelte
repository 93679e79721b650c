<script lang="ts">
  import { instantOf } from '#shared/time/clock';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import type { ArrivalBars } from './arrivalBars';

  const { bars }: Pick<ArrivalBars, 'bars'> = $props();
  const { live } = useFoyer();
  const peak = $derived(bars.reduce((best, bar) => (bar.count > best.count ? bar : best)));
  const total = $derived(bars.reduce((sum, { count }) => sum + count, 0));
  const labelEvery = $derived(Math.ceil(bars.length / 5));
  const when = (start: number): string => live.format.when(instantOf(start), live.now);
</script>

<div
  class="chart"
  role="img"
  aria-label={t('dashboard.chart', { total, peak: peak.count, time: when(peak.start) })}
>
  {#each bars as bar, at (bar.start)}
    <div class="slot">
      <div class="bar" class:peak={bar === peak} style:height="{(bar.count / peak.count) * 100}%">
        {#if bar === peak}<strong class="figures">{bar.count}</strong>{/if}
      </div>
      {#if at % labelEvery === 0 && at < bars.length - labelEvery / 2}<span class="soft figures">
          {when(bar.start)}
        </span>{/if}
    </div>
  {/each}
</div>

<style>
  .chart {
    display: flex;
    flex: 1;
    gap: 0.25em;
    min-height: 3em;
    margin-block: 1.3em 1.4em;
    border-bottom: 1px solid var(--edge);
  }
  .slot {
    position: relative;
    display: flex;
    flex: 1;
    align-items: flex-end;
  }
  .bar {
    position: relative;
    width: 100%;
    background: color-mix(in srgb, var(--accent) 55%, var(--surface));
    border-radius: 0.25em 0.25em 0 0;
  }
  .peak {
    background: var(--accent);
  }
  strong {
    position: absolute;
    bottom: 100%;
    left: 50%;
    translate: -50%;
    font-size: 0.9em;
  }
  span {
    position: absolute;
    top: 100%;
    padding-top: 0.3em;
    font-size: 0.8em;
    white-space: nowrap;
  }
</style>
