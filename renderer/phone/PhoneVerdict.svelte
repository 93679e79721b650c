<!-- The desk's verdict, over the whole screen. -->
<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { Door } from '#shared/checkIn/verdict';
  import { occupancyOf } from '#shared/counts/tallies';
  import { t } from '../ui/messages';
  import { handOutsUnder } from '../verdict/handOutItems';
  import { passedIn, type Outcome } from '../verdict/outcome';
  import VerdictCard from '../verdict/VerdictCard.svelte';
  import { usePhone } from './phoneScreen.svelte';

  const { outcome, isBound }: { outcome: Outcome & { door: Door }; isBound: boolean } = $props();
  const screen = usePhone();
  const {
    door,
    results: [result],
  } = $derived(outcome);
  const [passed] = $derived(passedIn(outcome));
  const needsDesk = $derived(!passed && !outcome.isLookUp && result?.verdict.kind !== 'not-inside');

  const { attendee, occupancy, handOuts, warning } = $derived.by(() => {
    const { store, now } = screen.station;
    const attendee = result?.attendee && store.attendee(result.attendee.id);
    const circumstances = {
      lists: screen.settings.lists,
      rules: door.rules,
      tallies: store.tallies(),
      now: now(),
    };
    return {
      attendee,
      occupancy: door.list.handOut
        ? undefined
        : occupancyOf(door.list, store.tallies(), door.rules, now()),
      ...(result && attendee
        ? handOutsUnder(result, attendee, door, circumstances)
        : { handOuts: [], warning: undefined }),
    };
  });
</script>

<section aria-live="assertive">
  {#key outcome}
    <VerdictCard
      {outcome}
      {door}
      settings={screen.settings}
      formatTime={(instant) => screen.formats.when(instant, screen.station.now())}
      {occupancy}
      handOuts={handOuts.map((item) => ({ ...item, key: undefined }))}
      warning={needsDesk ? t('phone.seeDesk') : warning}
      onhandout={attendee && !isBound ? (listId) => screen.handOut(attendee.id, listId) : undefined}
    />
  {/key}
  <div class="buttons stack tight">
    {#if passed}<button class="undo" onclick={() => screen.undo(passed.attendee.id, passed.factId)}>
        <Undo />{t('common.undo')}
      </button>{/if}
    <button class="next" onclick={() => screen.dismiss()}>{t('phone.next')}</button>
  </div>
</section>

<style>
  section {
    position: fixed;
    z-index: 1;
    inset: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    background: var(--page);
  }
  section :global(.verdict) {
    gap: 0.6rem;
    padding: 2rem max(1rem, 50vw - 16rem) 9rem;
    overflow-y: auto;
    font-size: 1.125rem;
    border-radius: 0;
  }
  section :global(.verdict > *) {
    flex: none;
  }
  section :global(.verdict .word) {
    flex-direction: column;
    align-items: start;
    font-size: 2.5rem;
  }
  section :global(.verdict .word svg) {
    font-size: 1.6em;
  }
  section :global(.verdict .who) {
    font-size: 1.75rem;
  }
  section :global(.verdict dd) {
    line-height: 1.35;
  }
  .buttons {
    position: absolute;
    inset-block-end: max(1rem, env(safe-area-inset-bottom));
    inset-inline: max(8.25rem, 50vw - 8.75rem) max(1rem, 50vw - 16rem);
    height: 6.5rem;
    justify-content: end;
  }
  .next {
    flex: 1;
    font-size: 1.125rem;
  }
</style>
