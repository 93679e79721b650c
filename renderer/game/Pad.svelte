<!-- One player's name and keys. The keys are also the pad for a touch screen. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import { directions } from '#shared/game/board';
  import type { PlayerId } from '#shared/game/interfaces';
  import { labelOf } from '#shared/game/score';
  import IconButton from '../ui/IconButton.svelte';
  import { t } from '../ui/messages';
  import { digitKeys } from './controls';
  import type { GameFlow } from './gameFlow.svelte';

  interface Props {
    flow: GameFlow;
    id: PlayerId;
    /** The field for initials has been tapped or clicked. */
    ontap: () => void;
  }
  const { flow, id, ontap }: Props = $props();
  const arrows = { left: ArrowLeft, up: ArrowUp, down: ArrowDown, right: ArrowRight };
  const player = $derived(id + 1);
  const entrant = $derived(flow.players[id]);
  const hasBadge = $derived(entrant !== null && 'readings' in entrant);
  const isAttract = $derived(flow.phase.name === 'attract');

  function setInitials(typed: string): void {
    const initials = (typed.toUpperCase().match(/\p{L}/gu) ?? []).slice(0, 3).join('');
    flow.players[id] = initials ? { initials } : null;
  }
</script>

<section class="pad stack player-{id}" aria-label={t('game.player', { player })}>
  <div class="who row">
    <span class="token" class:diamond={id === 1}><span>{player}</span></span>
    {#if isAttract && !hasBadge}
      <input
        aria-label={t('game.initials', { player })}
        placeholder={t('game.initialsHint')}
        onclick={ontap}
        bind:value={() => labelOf(entrant) ?? '', setInitials}
      />
    {:else}
      <strong class="grow clip">
        <bdi>
          {#if flow.partnerSide === id}{t('game.practice.partner')}{:else}{labelOf(entrant) ??
              (hasBadge ? t('game.badgeScanned') : t('game.player', { player }))}{/if}
        </bdi>
      </strong>
      {#if isAttract}<IconButton
          icon={X}
          label={t('game.forget')}
          onclick={() => (flow.players[id] = null)}
        />{/if}
    {/if}
  </div>
  <div class="keys" dir="ltr">
    {#each directions as direction, at (direction)}
      {@const Arrow = arrows[direction]}
      <button
        type="button"
        tabindex="-1"
        data-game-key={digitKeys[id][at]}
        aria-label={t('game.steer', { player, direction, key: digitKeys[id][at] ?? '' })}
        onclick={() => flow.onGameKey(id)}
      >
        <Arrow /><span>{digitKeys[id][at]}</span>
      </button>
    {/each}
  </div>
  <p class="soft small">{t(`game.otherKeys.${id}`)}</p>
</section>

<style>
  .pad {
    gap: 0.6rem;
    padding: 0.9rem 0.9rem 0.6rem;
    background: var(--surface);
    border-top: 0.2rem solid var(--player);
    border-radius: var(--radius-large);
  }
  .who {
    height: var(--target);
  }
  .token {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: 2.5rem;
    height: 2.5rem;
    font-size: 1.25rem;
    font-weight: 800;
    color: var(--night);
    background: var(--player);
    border-radius: 50%;
  }
  .diamond {
    border-radius: 0;
    clip-path: polygon(50% 0, 100% 50%, 50% 100%, 0 50%);
  }
  strong {
    font-size: 1.25rem;
  }
  input {
    font-weight: 700;
    background: var(--night);
  }
  input::placeholder {
    font-size: 0.875rem;
    font-weight: 400;
  }
  .keys {
    display: flex;
    gap: 0.375rem;
    touch-action: none;
  }
  .keys button {
    flex: 1;
    flex-direction: column;
    gap: 0;
    height: 4.5rem;
    padding: 0;
    font-size: 1.25rem;
    font-weight: 750;
    background: var(--sunken);
    border-bottom-width: 0.25rem;
  }
  .keys button:active {
    color: var(--night);
    background: var(--player);
  }
  .keys button:not(:active) :global(svg) {
    color: var(--player);
  }
  p {
    text-align: center;
  }

  @media (pointer: coarse) {
    p {
      display: none;
    }
    .pad {
      padding-bottom: 0.9rem;
    }
  }

  @media (orientation: portrait) {
    .keys button {
      height: max(4.5rem, 6.5vh);
    }
  }
</style>
