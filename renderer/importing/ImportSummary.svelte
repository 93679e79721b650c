<script lang="ts">
  import type { ImportReport } from '#shared/imports/importReport';
  import { describeStatusSource, lacksStatus } from '#shared/imports/summaryText';
  import { formatNumber } from '../ui/formats';
  import { format, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';

  const { report }: { report: ImportReport } = $props();
  const { summary, counts } = $derived(report);
  const tones = { valid: 'good', pending: 'warn', cancelled: 'bad', arrived: 'info' } as const;
  const outcomes = ['new', 'changed', 'unchanged', 'skipped'] as const;
  const shown = $derived(
    summary?.kind === 'arrivals'
      ? (['arrived'] as const)
      : (['valid', 'pending', 'cancelled', 'arrived'] as const),
  );
</script>

<section class="stack tight">
  {#if summary}
    <ul class="statuses">
      {#each shown as status (status)}
        <li class={summary[status] > 0 ? tones[status] : 'none'}>
          <strong class="figures">{formatNumber(summary[status])}</strong>
          {t(`importing.meaning.${status}`)}
        </li>
      {/each}
    </ul>
    {#if lacksStatus(summary)}
      <Notice tone="warn">{format(describeStatusSource(summary))}</Notice>
    {:else}
      <p>{format(describeStatusSource(summary))}</p>
    {/if}
  {/if}
  <ul class="row wrap soft">
    {#each outcomes as outcome (outcome)}
      <li>{t(`importing.outcome.${outcome}`, { count: counts[outcome] })}</li>
    {/each}
  </ul>
</section>

<style>
  .statuses {
    display: flex;
    gap: 0.5rem;
  }
  .statuses li {
    flex: 1;
    padding: 0.625rem 1rem;
    color: var(--tone);
    background: var(--wash);
    border-radius: var(--radius);
  }
  strong {
    display: block;
    font-size: 1.5rem;
    line-height: 1.2;
  }
  .none {
    --tone: var(--ink-soft);
    --wash: var(--page);
  }
</style>
