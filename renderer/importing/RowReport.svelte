<script lang="ts">
  import type { ImportReport } from '#shared/imports/importReport';
  import { format, t } from '../ui/messages';

  const { report }: { report: ImportReport } = $props();
  const { firstRows, skipped, missing, counts } = $derived(report);
  const shown = ['name', 'email', 'company', 'ticketType', 'ticketCode'] as const;

  function skippedLine(outcome: ImportReport['skipped'][number]): string {
    const { row, name } = outcome;
    const reason = format(outcome.reasonMessage, outcome.reason);
    return name
      ? t('importing.skippedNamedRow', { row, name, reason })
      : t('importing.skippedRow', { row, reason });
  }
</script>

{#snippet listing(title: string, lines: string[], count: number)}
  {#if count > 0}
    <details open={count <= 5}>
      <summary>{title}</summary>
      <ul class="small selectable">
        {#each lines as line, at (at)}<li>{line}</li>{/each}
        {#if count > lines.length}<li class="soft">
            {t('importing.andMore', { count: count - lines.length })}
          </li>{/if}
      </ul>
    </details>
  {/if}
{/snippet}

{#if firstRows.length > 0}
  <table aria-label={t('importing.firstRows')}>
    <thead>
      <tr>
        <th class="narrow">{t('importing.row')}</th>{#each shown as field (field)}<th>
            {t(`field.${field}`)}
          </th>{/each}<th>{t('field.status')}</th>
      </tr>
    </thead>
    <tbody>
      {#each firstRows.slice(0, 5) as row, at (at)}
        {@const status = t(`status.${row.status}`)}
        <tr>
          <td class="soft figures">{row.row}</td>
          {#each shown as field (field)}<td class="clip">
              <bdi>{row[field] ?? (field === 'name' ? t('importing.noName') : '')}</bdi>
            </td>{/each}
          <td class="clip">
            {row.arrived ? t('importing.statusArrived', { status }) : status}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
{@render listing(
  t('importing.skipped', { count: counts.skipped }),
  skipped.map(skippedLine),
  counts.skipped,
)}
<!-- An older hub names the missing, but sends no list of changes. -->
{#if !report.changes}
  {@render listing(
    t('importing.missing', { count: counts.missing }),
    missing.map(({ name }) => name ?? t('common.noName')),
    counts.missing,
  )}
{/if}

<style>
  table {
    table-layout: fixed;
    font-size: 0.875rem;
  }
  .narrow {
    width: 3.5rem;
  }
  summary {
    padding-block: 0.7rem;
    font-weight: 620;
    cursor: pointer;
  }
</style>
