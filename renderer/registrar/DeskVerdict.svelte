<!-- Connects the verdict card to the desk's state. -->
<script lang="ts">
  import { doorTally, isFull } from '#shared/counts/tallies';
  import { useFoyer } from '../ui/context';
  import VerdictCard from '../verdict/VerdictCard.svelte';
  import { useRegistrar } from './registrarState.svelte';

  const { withActions = false }: { withActions?: boolean } = $props();
  const { live } = useFoyer();
  const registrar = useRegistrar();
  const { outcome, door, scope } = $derived(registrar.door);
  const { tallies } = $derived(live);
  const actions = {
    admit: () => registrar.admitOffered(),
    undo: () => registrar.door.undo().then(registrar.view.focusSearch),
  };
</script>

{#if outcome}
  <VerdictCard
    {outcome}
    {door}
    settings={live.settings}
    formatTime={(instant) => live.format.when(instant, live.now)}
    occupancy={{
      inside: doorTally(tallies, 'inside', scope),
      isFull: isFull(door.list, tallies, scope),
    }}
    checkInNumber={live.get('checkInNumber')}
    actions={withActions ? actions : undefined}
  />
{/if}
