<!-- What is left of each hand-out, and what is still owed. -->
<script lang="ts">
  import type { CheckInList } from '#shared/checkIn/checkInList';
  import { scopeAt } from '#shared/checkIn/doorRules';
  import { stockOf } from '#shared/counts/stock';
  import { useFoyer } from '../ui/context';
  import { formatNumber } from '../ui/formats';
  import { t } from '../ui/messages';

  const { handOuts }: { handOuts: CheckInList[] } = $props();
  const { live } = useFoyer();
  const stocks = $derived(
    handOuts.map((list) => ({
      list,
      rows: stockOf(list, live.tallies, scopeAt(list.id, live.doorRules, live.now), live.doorRules),
    })),
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroll" tabindex="0" role="group" aria-label={t('feature.handOuts')}>
  <table class="figures">
    <thead>
      <tr>
        <th><h2>{t('feature.handOuts')}</h2></th>
        <th>{t('handOut.leftColumn')}</th>
        <th>{t('handOut.owedColumn')}</th>
      </tr>
    </thead>
    {#each stocks as { list, rows } (list.id)}
      {@const hasKinds = rows.some(({ kind }) => kind)}
      <tbody>
        {#if hasKinds}<tr><td colspan="3"><strong><bdi>{list.name}</bdi></strong></td></tr>{/if}
        {#each rows as { kind, left, owed } (kind)}
          <tr>
            <td>
              {#if hasKinds}<bdi>{kind || t('handOut.otherKind')}</bdi>{:else}<strong>
                  <bdi>{list.name}</bdi>
                </strong>{/if}
            </td>
            <td class:short={left !== null && left < owed}>
              {left === null ? '–' : formatNumber(Math.max(0, left))}
            </td>
            <td>{formatNumber(owed)}</td>
          </tr>
        {/each}
      </tbody>
    {/each}
  </table>
</div>

<style>
  div {
    max-height: 14em;
  }
  h2 {
    font-size: 1.1em;
    color: var(--ink);
  }
  table {
    font-size: 0.9em;
  }
  tr {
    border: 0;
  }
  th,
  td {
    padding: 0;
    padding-inline-start: 0.5em;
    font-size: 1em;
    line-height: 1.3;
    text-align: end;
    white-space: nowrap;
  }
  thead th {
    position: sticky;
    top: 0;
    background: var(--surface);
  }
  tr > :first-child {
    width: 100%;
    white-space: normal;
    overflow-wrap: anywhere;
    padding-inline-start: 0;
    text-align: start;
  }
  strong {
    font-weight: 620;
  }
  .short {
    font-weight: 700;
    color: var(--bad);
  }
</style>
