<script lang="ts">
  import Trophy from '@lucide/svelte/icons/trophy';
  import type { BoardKind } from '#shared/game/gameRecord';
  import { leaderboardKey } from '#shared/game/score';
  import { dayOf } from '#shared/time/eventTime';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import { formatGameTime, teamName } from './scoreFormats';

  const { kind, ownId }: { kind: BoardKind; ownId?: string } = $props();
  const { live } = useFoyer();
  const key = $derived(
    leaderboardKey({ kind, day: dayOf(live.now, live.settings.event.timeZone) }),
  );
</script>

<section class="stack tight" aria-label={t('game.bestTimes')}>
  <h2 class="row"><Trophy />{t('game.bestTimes')}</h2>
  <ol>
    {#each live.get('leaderboards')?.[key] ?? [] as { id, names, time }, at (id)}
      <li class="row" class:own={id === ownId}>
        <span class="rank figures">{at + 1}</span><span class="grow clip">
          {teamName(names)}
        </span><strong class="figures">{formatGameTime(time)}</strong>
      </li>
    {:else}
      <li class="soft">{t('game.noTimes')}</li>
    {/each}
  </ol>
</section>

<style>
  section {
    flex: 1;
    min-height: 0;
  }
  h2 {
    padding-inline: 0.5rem;
  }
  h2 :global(svg),
  li:first-child .rank {
    color: var(--gold);
  }
  /* Rows that do not fit wrap into a column out of sight, so that none is cut in half. */
  ol {
    display: flex;
    flex-flow: column wrap;
    min-height: 0;
    overflow: hidden;
  }
  li {
    box-sizing: border-box;
    width: 100%;
    gap: 0.5rem;
    padding: 0.2rem 0.5rem;
    border-radius: var(--radius);
  }
  .rank {
    width: 1.25em;
    font-weight: 700;
    color: var(--ink-soft);
  }
  .own,
  li.own .rank {
    color: var(--night);
    background: var(--gold);
  }
</style>
