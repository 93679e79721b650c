<!-- The line above the board: whose game is being replayed, or what a practice is waiting for. -->
<script lang="ts">
  import Trophy from '@lucide/svelte/icons/trophy';
  import { t } from '../ui/messages';
  import type { GameFlow } from './gameFlow.svelte';
  import { formatGameTime, teamName } from './scoreFormats';

  const { flow }: { flow: GameFlow } = $props();
  const isPractising = $derived(flow.isPractice && flow.phase.name !== 'result');
</script>

<p
  class="caption row tight"
  class:offer={isPractising && flow.offersRealGame}
  aria-live={isPractising ? 'polite' : 'off'}
>
  {#if flow.replayed}
    {@const { names, time } = flow.replayed}
    <Trophy />{t('game.replay', { team: teamName(names), time: formatGameTime(time) })}
  {:else if isPractising && flow.offersRealGame}
    {t('game.practice.offer')}
  {:else if isPractising}
    {t(flow.partnerSide === undefined ? 'game.practice.chooseSide' : 'game.practice.running')}
  {/if}
</p>

<style>
  .caption {
    justify-content: center;
    min-height: 2rem;
    font-size: 1.125rem;
    font-weight: 600;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .offer,
  .caption :global(svg) {
    color: var(--gold);
  }
</style>
