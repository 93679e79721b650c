<script lang="ts">
  import { labelOf } from '#shared/game/score';
  import { t } from '../ui/messages';
  import type { GameFlow, Phase } from './gameFlow.svelte';
  import { formatGameTime, teamName } from './scoreFormats';

  const { flow, won }: { flow: GameFlow; won: (Phase & { name: 'result' })['won'] } = $props();
</script>

<div class="result stack" role="status">
  <h2>{won ? (won.rank === 1 ? t('game.record') : t('game.won')) : t('game.timeUp')}</h2>
  {#if won}
    <p class="time figures">{formatGameTime(won.time)}</p>
    <p class="rank">
      {teamName(flow.players.map(labelOf))} · {t('game.rank', { rank: won.rank, total: won.of })}
    </p>
  {/if}
  <div class="row">
    <button class="primary" onclick={() => flow.start()}>
      {t('game.again')} <kbd aria-hidden="true">{t('key.enter')}</kbd>
    </button>
    <button onclick={() => flow.reset()}>{t('game.newPlayers')}</button>
  </div>
</div>

<style>
  .result {
    align-items: center;
    gap: 1.5vmin;
    padding: 5vmin 6vmin;
    text-align: center;
    background: var(--surface);
    border: 1px solid var(--line);
    border-radius: 3vmin;
    box-shadow: var(--shadow-raised);
    animation: arrive 250ms ease-out;
  }
  h2 {
    font-size: 5vmin;
    font-weight: 780;
    color: var(--gold);
  }
  .time {
    font-size: 13vmin;
    font-weight: 800;
    line-height: 1;
    letter-spacing: -0.04em;
  }
  .rank {
    margin-bottom: 2vmin;
    font-size: 2.8vmin;
  }
  button {
    height: 3.25rem;
    font-size: 1.125rem;
  }

  @keyframes arrive {
    from {
      scale: 0.8;
    }
  }
</style>
