<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import Search from '@lucide/svelte/icons/search';
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import X from '@lucide/svelte/icons/x';
  import { attendeeFilters, filterCounts } from '#shared/counts/tallies';
  import type { CallInput } from '#shared/protocol/ipc/calls';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Segmented from '../ui/Segmented.svelte';
  import { useRegistrar } from './registrarState.svelte';

  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const { list } = registrar;
  const door = $derived(registrar.door.door);
  const camera = $derived(live.preferences.camera);
  const counts = $derived(filterCounts(live.get('tallies') ?? {}, door.list.id));

  function ownFocus(input: HTMLInputElement): void {
    registrar.view.focusSearch = () => input.focus();
    input.focus();
  }

  function type(query: string): void {
    if (query === '?') registrar.dialog = { kind: 'shortcuts' };
    else void registrar.search(query);
  }

  function searchFor(query: string, filter = list.filter): void {
    void registrar.search(query, filter);
    registrar.view.focusSearch?.();
  }

  function setDoor(change: CallInput<'preferences.setDoor'>): void {
    void toasts.attempt(call('preferences.setDoor', change));
    registrar.door.show(null);
    registrar.view.focusSearch?.();
  }
</script>

<div class="top row">
  <div class="search grow">
    <Search />
    <input
      role="combobox"
      aria-label={t('registrar.search.label')}
      aria-haspopup="grid"
      aria-expanded="true"
      aria-controls="attendee-rows"
      aria-activedescendant={list.indexOf(registrar.cursorId) === -1
        ? undefined
        : `row-${registrar.cursorId}`}
      placeholder={t('registrar.search.placeholder')}
      maxlength="200"
      bind:value={() => list.query, type}
      {@attach ownFocus}
    />
    {#if list.query}<button
        class="quiet icon"
        aria-label={t('registrar.search.clear')}
        onclick={() => searchFor('')}
      >
        <X />
      </button>{/if}
  </div>
  <button
    class="camera icon"
    aria-label={t('registrar.search.camera')}
    title={t('registrar.search.camera')}
    aria-pressed={camera.on}
    onclick={() => setDoor({ camera: { ...camera, on: !camera.on } })}
  >
    <Camera />
  </button>
  <button class="primary" onclick={() => (registrar.dialog = { kind: 'new', name: list.query })}>
    <UserPlus />{t('registrar.new.title')}
  </button>
</div>

<div class="filters row wrap">
  <Segmented
    label={t('registrar.filter.label')}
    options={attendeeFilters.map((value) => ({
      value,
      label: t(`registrar.filter.${value}`),
      count: counts[value],
    }))}
    value={list.filter}
    onchange={(filter) => searchFor(list.query, filter)}
  />
  <div class="door row tight">
    {#if live.settings.lists.length > 1}
      <select
        aria-label={t('registrar.door.list')}
        value={door.list.id}
        onchange={({ currentTarget }) => setDoor({ listId: currentTarget.value })}
      >
        {#each live.settings.lists as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
    {/if}
    <Segmented
      label={t('registrar.direction.label')}
      options={(['in', 'out'] as const).map((value) => ({
        value,
        label: t(`registrar.direction.${value}`),
      }))}
      value={door.direction}
      onchange={(direction) => setDoor({ direction })}
    />
  </div>
</div>

<style>
  .top {
    gap: 0.5rem;
  }
  .top > button {
    height: 3.25rem;
    min-width: 3.25rem;
  }
  .camera[aria-pressed='true'] {
    color: var(--accent);
    background: var(--accent-wash);
    border-color: var(--accent);
  }
  .search {
    position: relative;
    display: flex;
    align-items: center;
    font-size: 1.1875rem;
  }
  .search > :global(svg) {
    position: absolute;
    left: 0.9rem;
    color: var(--ink-soft);
  }
  .search input {
    height: 3.25rem;
    padding: 0 3rem;
  }
  .search button {
    position: absolute;
    right: 0.25rem;
    font-size: 1rem;
  }
  .filters {
    justify-content: space-between;
    gap: 0.5rem;
  }
  .door {
    flex: none;
  }
  select {
    width: 11.5rem;
    font-size: 0.9375rem;
    text-overflow: ellipsis;
    border-color: var(--line);
  }
</style>
