<script lang="ts">
  import ListFilterIcon from '@lucide/svelte/icons/list-filter';
  import { filterCounts, tallyGroup, type AttendeeFilter } from '#shared/counts/tallies';
  import ValueFilters from '../../people/ValueFilters.svelte';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import Segmented from '../../ui/Segmented.svelte';
  import { hasText, type Search } from '../desk/desk';
  import { useRegistrar } from '../registrarState.svelte';
  import InsideBar from './InsideBar.svelte';

  const { live } = useFoyer();
  const registrar = useRegistrar();
  const { list, search } = $derived(registrar);
  const { tallies } = $derived(live);
  // Search results carry no counts, so a ticket type or a value keeps its counts from before the search.
  let narrowedCounts = $state.raw<Record<AttendeeFilter, number>>();
  $effect(() => void (narrowedCounts = list.page?.counts ?? narrowedCounts));
  const counts = $derived(
    ((search.ticketType !== null || search.having.length > 0) && narrowedCounts) ||
      filterCounts(tallies, registrar.scope, live.doorRules),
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
  const isHandOut = $derived(registrar.door.list.handOut !== undefined);
  /** These overlap the others. Each shows only when it says something new. */
  const further = $derived(
    (['pending', 'inside'] as const).filter(
      (filter) =>
        search.filter === filter ||
        (filter === 'pending'
          ? counts.pending > 0
          : !isHandOut && counts.inside !== counts.arrived),
    ),
  );
  const optionsOf = (
    ...filters: AttendeeFilter[]
  ): { value: AttendeeFilter; label: string; count: number }[] =>
    filters.map((value) => ({
      value,
      label: t(
        isHandOut && (value === 'arrived' || value === 'not-arrived')
          ? `handOut.filter.${value}`
          : `registrar.filter.${value}`,
      ),
      count: counts[value],
    }));

  let isOpened = $state(false);
  const showsValues = $derived(isOpened || search.having.length > 0);

  function toggleValues(): void {
    isOpened = !showsValues;
    if (!isOpened) choose({ having: [] });
  }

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
  {#if further.length > 0}
    <Segmented
      label={t('registrar.filter.further')}
      options={optionsOf(...further)}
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
  {#if live.fields.length > 0 || showsValues}
    <button
      class="icon"
      class:chosen={showsValues}
      aria-expanded={showsValues}
      aria-label={t('registrar.filter.more')}
      title={t('registrar.filter.more')}
      onclick={toggleValues}
    >
      <ListFilterIcon />
    </button>
  {/if}
</div>
{#if search.filter === 'inside'}<InsideBar />{/if}
{#if showsValues}
  <div class="row wrap">
    <ValueFilters
      fields={live.fields}
      list={registrar.listFilter}
      onchange={(having) => choose({ having })}
    />
    {#if live.isStaff && !hasText(search) && list.page?.total}
      <button
        class="all"
        onclick={() => (registrar.dialog = { kind: 'several', isOfFilter: true })}
      >
        {t('registrar.several.open', { count: list.page.total })}
      </button>
    {/if}
  </div>
{/if}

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
  .all {
    margin-inline-start: auto;
    font-size: 0.9375rem;
  }
  .chosen {
    background: var(--accent-wash);
    border-color: var(--accent);
  }
</style>
