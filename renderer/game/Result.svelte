<script lang="ts">
  import { labelOf } from '#shared/game/score';
  import type { GameFlow, Phase } from './gameFlow.svelte';
  import { formatGameTime, teamName, text } from './text';

  const { flow, won }: { flow: GameFlow; won: (Phase & { name: 'result' })['won'] } = $props();
</script>

<div class="result stack" role="status">
  <h2>{won ? (won.rank === 1 ? text.record : text.won) : text.timeUp}</h2>
  {#if won}
    <p class="time figures">{formatGameTime(won.time)}</p>
    <p class="rank">{teamName(flow.players.map(labelOf))} · {text.rank(won.rank, won.of)}</p>
  {/if}
  <div class="row">
    <button class="primary" onclick={() => flow.start()}>
      {text.again} <kbd aria-hidden="true">Enter</kbd>
    </button>
    <button onclick={() => flow.reset()}>{text.newPlayers}</button>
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
