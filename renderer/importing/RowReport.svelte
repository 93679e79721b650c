<script lang="ts">
  import type { ImportReport } from '#shared/imports/importReport';
  import { formatNumber } from '../ui/formats';
  import { common, fieldNames, statusNames } from '../ui/text';
  import { text } from './text';

  const { report }: { report: ImportReport } = $props();
  const { firstRows, skipped, missing, counts } = $derived(report);
  const shown = ['name', 'email', 'company', 'ticketType', 'ticketCode'] as const;
</script>

{#snippet listing(title: string, lines: string[], count: number, hint?: string)}
  {#if count > 0}
    <details open={count <= 5}>
      <summary>{title} ({formatNumber(count)})</summary>
      <ul class="small selectable">
        {#if hint}<li class="soft">{hint}</li>{/if}
        {#each lines as line, at (at)}<li>{line}</li>{/each}
        {#if count > lines.length}<li class="soft">{text.andMore(count - lines.length)}</li>{/if}
      </ul>
    </details>
  {/if}
{/snippet}

{#if firstRows.length > 0}
  <table aria-label={text.firstRows}>
    <thead>
      <tr>
        <th class="narrow">{text.row}</th>{#each shown as field (field)}<th>
            {fieldNames[field]}
          </th>{/each}<th>{fieldNames.status}</th>
      </tr>
    </thead>
    <tbody>
      {#each firstRows.slice(0, 5) as row, at (at)}
        <tr>
          <td class="soft figures">{row.row}</td>
          {#each shown as field (field)}<td class="clip">
              <bdi>{row[field] ?? (field === 'name' ? text.noName : '')}</bdi>
            </td>{/each}
          <td class="clip">
            {statusNames[row.status]}{#if row.arrived}, {text.arrived.toLowerCase()}{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
{@render listing(
  text.skipped,
  skipped.map(({ row, name, reason }) => `${text.row} ${row}${name ? `, ${name}` : ''}: ${reason}`),
  counts.skipped,
)}
{@render listing(
  text.missing,
  missing.map(({ name }) => name ?? common.noName),
  counts.missing,
  text.missingHint,
)}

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
