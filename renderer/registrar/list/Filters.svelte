<script lang="ts">
  import { filterCounts, tallyGroup, type AttendeeFilter } from '#shared/counts/tallies';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import Segmented from '../../ui/Segmented.svelte';
  import type { Search } from '../desk/desk';
  import { useRegistrar } from '../registrarState.svelte';

  const { live } = useFoyer();
  const registrar = useRegistrar();
  const { list, search } = $derived(registrar);
  const { tallies } = $derived(live);
  // Search results carry no counts, so a ticket type keeps its counts from before the search.
  let countsOfType = $state.raw<Record<AttendeeFilter, number>>();
  $effect(() => void (countsOfType = list.page?.counts ?? countsOfType));
  const counts = $derived(
    (search.ticketType !== null && countsOfType) || filterCounts(tallies, registrar.scope),
  );
  const types = $derived([
    ...new Set(
      [
        ...tallyGroup(tallies, 'type')
          .slice(0, 200)
          .map(([type]) => type),
        search.ticketType ?? [],
      ].flat(),
    ),
  ]);
  const optionsOf = (
    ...filters: AttendeeFilter[]
  ): { value: AttendeeFilter; label: string; count: number }[] =>
    filters.map((value) => ({
      value,
      label: t(`registrar.filter.${value}`),
      count: counts[value],
    }));

  function choose(change: Partial<Search>): void {
    registrar.send({ type: 'search', change });
    registrar.view.focusSearch?.();
  }
</script>

<div class="row wrap">
  <Segmented
    label={t('registrar.filter.label')}
    options={optionsOf('all', 'not-arrived', 'arrived', 'cancelled')}
    value={search.filter}
    onchange={(filter) => choose({ filter })}
  />
  <!-- A separate control, because pending attendees are also counted in the other filters. -->
  {#if counts.pending > 0 || search.filter === 'pending'}
    <Segmented
      label={t('registrar.filter.pending')}
      options={optionsOf('pending')}
      value={search.filter}
      onchange={(filter) => choose({ filter })}
    />
  {/if}
  {#if types.length > 1}
    <select
      aria-label={t('registrar.filter.type')}
      class:chosen={search.ticketType !== null}
      bind:value={() => search.ticketType, (ticketType) => choose({ ticketType })}
    >
      <option value={null}>{t('registrar.filter.anyType')}</option>
      {#each types as type (type)}<option value={type}>
          {type || t('dashboard.noType')}
        </option>{/each}
    </select>
  {/if}
</div>

<style>
  div {
    gap: 0.5rem;
  }
  select {
    flex: 1 0 auto;
    width: auto;
    field-sizing: content;
    max-width: 14rem;
    margin-inline-start: auto;
    font-size: 0.9375rem;
    text-overflow: ellipsis;
    border-color: var(--line);
  }
  .chosen {
    background: var(--accent-wash);
    border-color: var(--accent);
  }
</style>
