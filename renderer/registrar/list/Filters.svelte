<script lang="ts">
  import { filterCounts, tallyGroup, type AttendeeFilter } from '#shared/counts/tallies';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import Segmented from '../../ui/Segmented.svelte';
  import { useRegistrar } from '../registrarState.svelte';

  const { live } = useFoyer();
  const registrar = useRegistrar();
  const { list } = registrar;
  const { tallies } = $derived(live);
  // Search results carry no counts, so a ticket type keeps its counts from before the search.
  let countsOfType = $state.raw<Record<AttendeeFilter, number>>();
  $effect(() => void (countsOfType = list.page?.counts ?? countsOfType));
  const counts = $derived(
    (list.ticketType !== null && countsOfType) || filterCounts(tallies, registrar.door.scope),
  );
  const types = $derived([
    ...new Set(
      [
        ...tallyGroup(tallies, 'type')
          .slice(0, 200)
          .map(([type]) => type),
        list.ticketType ?? [],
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

  function choose(filter: AttendeeFilter): void {
    void registrar.search(list.query, filter);
    registrar.view.focusSearch?.();
  }

  function chooseType(ticketType: string | null): void {
    list.ticketType = ticketType;
    choose(list.filter);
  }
</script>

<div class="row wrap">
  <Segmented
    label={t('registrar.filter.label')}
    options={optionsOf('all', 'not-arrived', 'arrived', 'cancelled')}
    value={list.filter}
    onchange={choose}
  />
  <!-- A separate control, because pending attendees are also counted in the other filters. -->
  {#if counts.pending > 0 || list.filter === 'pending'}
    <Segmented
      label={t('registrar.filter.pending')}
      options={optionsOf('pending')}
      value={list.filter}
      onchange={choose}
    />
  {/if}
  {#if types.length > 1}
    <select
      aria-label={t('registrar.filter.type')}
      class:chosen={list.ticketType !== null}
      bind:value={() => list.ticketType, chooseType}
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
