<!-- The desk's verdict or question, connected to its state. -->
<script lang="ts">
  import { occupancyOf } from '#shared/counts/tallies';
  import { useFoyer } from '../ui/context';
  import { passedIn } from '../verdict/outcome';
  import VerdictCard from '../verdict/VerdictCard.svelte';
  import type { Card } from './desk/desk';
  import DoubtCard from './DoubtCard.svelte';
  import { useRegistrar } from './registrarState.svelte';
  import { verdictOffers } from './verdictOffers';

  const { card, withActions = false }: { card: Card; withActions?: boolean } = $props();
  const { live } = useFoyer();
  const registrar = useRegistrar();
  const { door } = $derived(registrar);
  const { handOuts, canBook, warning } = $derived(verdictOffers(registrar, live));
  const { tallies } = $derived(live);
</script>

{#if card.kind === 'question'}
  <DoubtCard
    doubt={card.doubt}
    query={card.query}
    chosenId={registrar.aim === 'cursor' ? registrar.cursorId : undefined}
    onchoose={(id) => registrar.send({ type: 'choose', ids: [id] })}
  />
{:else}
  {@const { outcome } = card}
  {#key outcome}
    <VerdictCard
      {outcome}
      door={outcome.door ?? door}
      settings={live.settings}
      formatTime={(instant) => live.format.when(instant, live.now)}
      occupancy={outcome.door || door.list.handOut
        ? undefined
        : occupancyOf(door.list, tallies, door.rules, live.now)}
      {handOuts}
      onhandout={withActions ? (listId) => registrar.send({ type: 'hand-out', listId }) : undefined}
      {warning}
      checkInNumber={live.get('checkInNumber')}
      actions={withActions
        ? {
            admit: () => registrar.send({ type: 'go-on' }),
            book: canBook ? () => registrar.send({ type: 'book' }) : undefined,
            undo: () => registrar.send({ type: 'undo', passed: passedIn(outcome) }),
          }
        : undefined}
    />
  {/key}
{/if}
