<script lang="ts">
  import { labelOf } from '#shared/game/score';
  import { t } from '../ui/messages';
  import type { GameFlow, Outcome } from './gameFlow.svelte';
  import { formatGameTime, teamName } from './scoreFormats';

  const { flow, outcome }: { flow: GameFlow; outcome: Outcome } = $props();
  const { time, standing, isRefused } = $derived(outcome);
  const names = $derived(flow.players.map(labelOf));
  /** Times are shown in hundredths, and a smaller gap would read as none. */
  const smallestGap = 10;
</script>

<div class="result stack" role="status">
  <h2>{t(time === null ? 'game.timeUp' : standing?.rank === 1 ? 'game.record' : 'game.won')}</h2>
  {#if time !== null}<p class="time figures">{formatGameTime(time)}</p>{/if}
  {#if standing}
    {@const { rank, of: total, gap } = standing}
    <p>{teamName(names)} · {t('game.rank', { rank, total })}</p>
    {#if gap !== null}
      {@const time = formatGameTime(Math.max(gap, smallestGap))}
      <p class="gap">
        {rank === 1 ? t('game.ahead', { time }) : t('game.behind', { time, rank: rank - 1 })}
      </p>
    {/if}
  {:else if isRefused}
    <p>{t('game.refused')}</p>
  {:else if flow.isPractice}
    <p>{t('game.practice.result')}</p>
  {/if}
  <div class="row wrap">
    {#if flow.isPractice}
      <button onclick={() => flow.start({ isPractice: true })}>{t('game.practice.again')}</button>
      <button onclick={() => flow.start()}>{t('game.practice.together')}</button>
    {:else}
      <button class="again" onclick={() => flow.start()}>
        {t('game.again')}{#if names.some(Boolean)}<small class="soft" aria-hidden="true">
            {teamName(names)}
          </small>{/if}
      </button>
    {/if}
    <button class="primary" onclick={() => flow.reset()}>
      {t('game.newPlayers')} <kbd aria-hidden="true">{t('key.enter')}</kbd>
    </button>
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
  p:not(.time) {
    font-size: 2.8vmin;
  }
  .gap {
    font-weight: 650;
    color: var(--gold);
  }
  .row {
    justify-content: center;
    margin-top: 2vmin;
  }
  button {
    height: 3.25rem;
    font-size: 1.125rem;
  }

  .again {
    flex-direction: column;
    gap: 0;
    line-height: 1.15;
  }

  @keyframes arrive {
    from {
      scale: 0.8;
    }
  }
</style>
