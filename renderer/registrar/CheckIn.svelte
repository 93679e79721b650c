<script lang="ts">
  import { untrack } from 'svelte';
  import Camera from '../scanning/Camera.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { isDialogOpen } from '../ui/focus';
  import { t } from '../ui/messages';
  import AttendeeRows from './list/AttendeeRows.svelte';
  import BulkChangeBar from './list/BulkChangeBar.svelte';
  import { actionFor } from './registrarKeys';
  import { useRegistrar } from './registrarState.svelte';
  import Details from './details/Details.svelte';
  import DoorControls from './DoorControls.svelte';
  import DoorSummary from './DoorSummary.svelte';
  import Filters from './list/Filters.svelte';
  import SearchBar from './list/SearchBar.svelte';
  import SelectionBar from './list/SelectionBar.svelte';
  import DeskCard from './DeskCard.svelte';

  const foyer = useFoyer();
  const { live, toasts } = foyer;
  const registrar = useRegistrar();
  const version = $derived(
    `${live.get('attendeesRevision')} ${live.get('connection')?.catchingUp === null} ${JSON.stringify(registrar.scope)}`,
  );

  $effect(() => {
    if (version) void untrack(() => registrar.refresh());
  });

  function onkeydown(event: KeyboardEvent): void {
    const action = isDialogOpen() ? undefined : actionFor(event, registrar, foyer);
    if (!action) return;
    event.preventDefault();
    if (typeof action === 'function') action();
    else registrar.send(action);
  }
</script>

<svelte:window {onkeydown} />

<div class="check-in">
  <div class="stack">
    <SearchBar />
    <Filters />
    <div class="list card">
      <AttendeeRows />
      {#if live.isStaff}<BulkChangeBar />{/if}
      {#if registrar.ticked.length > 0}<SelectionBar />{/if}
    </div>
  </div>
  <aside class="stack" aria-label={t('registrar.details.label')}>
    <DoorControls />
    <div class="outcome" class:asks={registrar.card?.kind === 'question'} aria-live="assertive">
      {#if registrar.card}
        <DeskCard card={registrar.card} withActions />
      {:else}
        <DoorSummary />
      {/if}
    </div>
    {#if live.preferences.camera.on}
      <Camera
        onpick={(deviceId) =>
          toasts.attempt(call('preferences.setDoor', { camera: { on: true, deviceId } }))}
      />
    {/if}
    <Details />
  </aside>
</div>

<style>
  .check-in {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(19rem, 32vw, 32rem);
    gap: 1rem;
    min-height: 0;
    padding: 1rem;
  }
  .stack {
    gap: 0.75rem;
  }
  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
  }
  .outcome {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    min-height: max(11.5rem, 24vh);
  }
  /* A long question scrolls, and leaves room for the details' buttons. */
  .asks {
    flex: 0 1 auto;
    grid-template-rows: minmax(0, 1fr);
  }
  .asks ~ :global(.details) {
    flex: 1 0 9rem;
  }
</style>
