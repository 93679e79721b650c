<script lang="ts">
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import { formatNumber } from '../ui/formats';
  import { format, t } from '../ui/messages';
  import Meter from '../ui/Meter.svelte';
  import Notice from '../ui/Notice.svelte';
  import ColumnChoices from './ColumnChoices.svelte';
  import Questions from './Questions.svelte';
  import RowReport from './RowReport.svelte';

  const { live, importer } = useFoyer();
  const { report, failure, isPreviewing, isApplying } = $derived(importer);
  const progress = $derived(live.get('importProgress'));
  const stage = $derived(t(`importing.stage.${progress?.stage ?? 'reading'}`));
  const outcomes = ['new', 'changed', 'unchanged', 'skipped', 'missing'] as const;
  const onclose = (): boolean => (importer.isOpen = false);
</script>

<Dialog
  title={t('importing.title', { file: importer.fileName })}
  wide={report !== null && !isApplying}
  {onclose}
>
  {#if failure}<Notice tone="bad">{failure}</Notice>{/if}
  {#if report && !isApplying}
    <ul class="counts">
      {#each outcomes.filter((outcome) => outcome !== 'missing' || report.counts.missing > 0) as outcome (outcome)}
        <li>
          <strong class="figures">{formatNumber(report.counts[outcome])}</strong>
          <span class="soft">{t(`importing.outcome.${outcome}`)}</span>
        </li>
      {/each}
    </ul>
    <Questions questions={report.questions} />
    {#each report.notes as note, at (note)}<Notice tone="info">
        {format(report.noteMessages?.[at], note)}
      </Notice>{/each}
    <RowReport {report} />
    <ColumnChoices {report} />
  {/if}

  <footer class="row end">
    {#if isPreviewing || isApplying}
      <div class="grow stack tight">
        <span class="soft small">{stage}</span><Meter
          label={stage}
          share={importer.share(progress)}
        />
      </div>
    {/if}
    {#if isApplying}
      <button onclick={onclose}>{t('importing.keepWorking')}</button>
    {:else}
      <button onclick={() => importer.choose()}>{t('importing.another')}</button>
      {#if report}
        <button
          class="primary"
          disabled={isPreviewing || report.questions.length > 0}
          onclick={() => importer.apply()}
        >
          {t('importing.apply', { count: report.counts.new + report.counts.changed })}
        </button>
      {/if}
    {/if}
  </footer>
</Dialog>

<style>
  .counts {
    display: flex;
    gap: 0.5rem;
  }
  .counts li {
    flex: 1;
    padding: 0.625rem 1rem;
    background: var(--page);
    border-radius: var(--radius);
  }
  strong {
    display: block;
    font-size: 1.5rem;
    line-height: 1.2;
  }
  footer {
    position: sticky;
    bottom: -1.5rem;
    margin: 0 -1.5rem -1.5rem;
    padding: 0.75rem 1.5rem;
    background: var(--surface);
    border-top: 1px solid var(--line);
  }
</style>
