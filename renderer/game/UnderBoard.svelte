<!-- The buttons below the board: to start, to give up, or to turn a practice into a real game. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { takeFocus } from '../ui/focus';
  import { t } from '../ui/messages';
  import type { GameFlow } from './gameFlow.svelte';

  const { flow }: { flow: GameFlow } = $props();
  const hasTouch = new MediaQuery('any-pointer: coarse');
</script>

<div class="under row wrap">
  {#if flow.phase.name === 'attract'}
    <button class="start primary" onclick={() => flow.start()} {@attach takeFocus}>
      {t(hasTouch.current ? 'game.startByTouch' : 'game.start')}
    </button>
    <button onclick={() => flow.start({ isPractice: true })}>{t('game.practice.start')}</button>
  {:else if flow.phase.name !== 'result'}
    {#if flow.offersRealGame}
      <button class="start primary" onclick={() => flow.acceptRealGame()}>
        {t('game.practice.together')} <kbd aria-hidden="true">{t('key.enter')}</kbd>
      </button>
    {/if}
    <button class="quiet soft" onclick={() => flow.giveUp()}>
      {t('game.giveUp')} <kbd aria-hidden="true">{t('key.escape')}</kbd>
    </button>
  {/if}
</div>

<style>
  .under {
    justify-content: center;
    min-height: 3.5rem;
  }
  button {
    height: 3.5rem;
    padding: 0 1.25rem;
    border-radius: 2rem;
  }
  .start {
    padding: 0 1.75rem;
    font-size: 1.25rem;
    font-weight: 750;
  }
</style>
