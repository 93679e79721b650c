<script lang="ts">
  import { formatNumber } from '../ui/formats';
  import { t } from '../ui/messages';
  import Meter from '../ui/Meter.svelte';
  import { shownName } from '../ui/shownName';

  interface Props {
    /** Without `of`, a row is measured against the largest. */
    rows: { label: string; count: number; of?: number | null; full?: boolean }[];
    /** Every row can be scrolled to, where otherwise only the first few show. */
    scrolls?: boolean;
  }
  const { rows, scrolls = false }: Props = $props();
  const maxRows = $derived(scrolls ? Infinity : 5);
  const largest = $derived(Math.max(1, ...rows.map(({ count }) => count)));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<ul class="stack" class:scroll={scrolls} tabindex={scrolls ? 0 : undefined}>
  {#each rows.slice(0, maxRows) as { label, count, of, full }, at (at)}
    <li>
      <p class="row">
        <span class="grow clip" title={shownName(label)}><bdi>{shownName(label)}</bdi></span>
        <strong class="figures">
          {of ? t('dashboard.share', { part: count, whole: of }) : formatNumber(count)}
        </strong>
      </p>
      <Meter {label} share={count / (of ?? largest)} tone={full ? 'bad' : 'info'} />
    </li>
  {:else}
    <li class="soft">{t('dashboard.nothingYet')}</li>
  {/each}
</ul>
{#if rows.length > maxRows}<p class="more soft">
    {t('dashboard.more', { count: rows.length - maxRows })}
  </p>{/if}

<style>
  ul {
    gap: 0.45em;
    font-size: 0.9em;
  }
  .scroll {
    max-height: 12.5em;
  }
  li {
    flex: none;
  }
  strong {
    font-weight: 620;
  }
  .more {
    font-size: 0.8em;
  }
</style>
