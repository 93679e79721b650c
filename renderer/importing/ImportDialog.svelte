<script lang="ts">
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import { format, t } from '../ui/messages';
  import Meter from '../ui/Meter.svelte';
  import Notice from '../ui/Notice.svelte';
  import ChangeList from './ChangeList.svelte';
  import ColumnChoices from './ColumnChoices.svelte';
  import EncodingChoice from './EncodingChoice.svelte';
  import GroupChoice from './GroupChoice.svelte';
  import ImportSummary from './ImportSummary.svelte';
  import MissingChoice from './MissingChoice.svelte';
  import Questions from './Questions.svelte';
  import RememberedAnswers from './RememberedAnswers.svelte';
  import RowReport from './RowReport.svelte';

  const { live, importer } = useFoyer();
  const { report, failure, isPreviewing, isApplying } = $derived(importer);
  const progress = $derived(live.get('importProgress'));
  const stage = $derived(t(`importing.stage.${progress?.stage ?? 'reading'}`));
  // The first list's first rows say as much as the list of everyone would.
  const changes = $derived(
    report?.questions.length === 0 &&
      report.group?.existing.length !== 0 &&
      report.changes?.people.length
      ? report.changes
      : undefined,
  );
  const onclose = (): boolean => (importer.isOpen = false);
</script>

<Dialog
  title={t('importing.title', { file: importer.fileName })}
  wide={report !== null && !isApplying}
  {onclose}
>
  {#if failure}<Notice tone="bad">{failure}</Notice>{/if}
  {#if report && !isApplying}
    <!-- The counts are unreliable until every question is answered. -->
    {#if report.questions.length === 0}<ImportSummary {report} />{/if}
    <Questions questions={report.questions} />
    <!-- A connected source stays in its group. -->
    {#if report.group && typeof importer.source !== 'string' && report.questions.length === 0}
      <GroupChoice group={report.group} />
    {/if}
    <!-- An older hub, which sends no summary, cannot cancel missing attendees. -->
    {#if report.summary && report.counts.missing > 0 && report.questions.length === 0}
      <MissingChoice {report} />
    {/if}
    {#each report.notes as note, at (note)}<Notice tone="info">
        {format(report.noteMessages?.[at], note)}
      </Notice>{/each}
    {#if report.file.encoding && (report.file.encoding.guessed || importer.choices.encoding)}
      <EncodingChoice encoding={report.file.encoding.name} />
    {/if}
    {#if changes}<ChangeList {changes} />{/if}
    <RowReport {report} />
    {#if report.answers}<RememberedAnswers answers={report.answers} />{/if}
    {#if report.columns.length > 0}<ColumnChoices {report} />{/if}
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
      {#if !importer.source}
        <button onclick={() => importer.choose()}>{t('importing.another')}</button>
      {:else if failure}
        <button disabled={isPreviewing} onclick={() => importer.revise({})}>
          {t('sources.tryAgain')}
        </button>
      {/if}
      {#if report}
        {@const count = report.counts.new + report.counts.changed}
        <button
          class="primary"
          disabled={isPreviewing || report.questions.length > 0}
          onclick={() => importer.apply()}
        >
          {#if importer.source}
            {t(typeof importer.source === 'string' ? 'sources.apply' : 'sources.connectAndImport', {
              count,
            })}
          {:else if report.summary?.kind === 'arrivals'}
            {t('importing.applyArrivals', { count })}
          {:else if report.missingCancelled}
            {t('importing.applyAndCancel', { count, cancelled: report.missingCancelled })}
          {:else}
            {t('importing.apply', { count })}
          {/if}
        </button>
      {/if}
    {/if}
  </footer>
</Dialog>

<style>
  footer {
    position: sticky;
    bottom: -1.5rem;
    margin: 0 -1.5rem -1.5rem;
    padding: 0.75rem 1.5rem;
    background: var(--surface);
    border-top: 1px solid var(--line);
  }
</style>
