<script lang="ts">
  import { columnFields, type ColumnField } from '#shared/imports/importOptions';
  import type { ImportReport } from '#shared/imports/importReport';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { t } from '../ui/messages';

  const { report }: { report: ImportReport } = $props();
  const { importer } = useFoyer();

  const { sheet, sheets } = $derived(report.file);
  /** Empty columns come last. */
  const columns = $derived(
    report.columns.toSorted((a, b) => Number(!a.sample) - Number(!b.sample)),
  );
</script>

<section class="stack">
  <div>
    <h3>{t('importing.columns')}</h3>
    <p class="soft small">{t('importing.columnsHint')}</p>
  </div>
  <div class="choices">
    {#if sheets.length > 1}
      <Field label={t('importing.sheet')}>
        <select
          value={sheet ?? ''}
          onchange={({ currentTarget }) =>
            importer.revise({ sheet: currentTarget.value || undefined, columns: {} })}
        >
          <option value="">{t('importing.allSheets')}</option>
          {#each sheets as name (name)}<option>{name}</option>{/each}
        </select>
      </Field>
    {/if}
    {#each columns as { label, field, sample } (label)}
      <div class="stack tight">
        <p class="clip small" title={label}>
          <strong>{label}</strong> <bdi class="soft">{sample}</bdi>
        </p>
        <select
          class:soft={field === 'extra' || field === 'ignore'}
          aria-label={t('importing.meaningOf', { column: label })}
          value={field}
          onchange={({ currentTarget }) => importer.map(label, currentTarget.value as ColumnField)}
        >
          {#each new Set([...columnFields, field]) as option (option)}<option value={option}>
              {t(`field.${option}`)}
            </option>{/each}
        </select>
      </div>
    {/each}
  </div>
</section>

<style>
  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
    gap: 0.75rem;
  }
  strong {
    font-weight: 570;
  }
</style>
