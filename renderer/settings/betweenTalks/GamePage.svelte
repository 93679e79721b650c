<script lang="ts">
  import { formatGameTime, teamName } from '../../game/scoreFormats';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';

  import { formatDay } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import TwoTapButton from '../../ui/TwoTapButton.svelte';
  import Panel from '../Panel.svelte';

  const { live, toasts } = useFoyer();
  const scores = $derived(Object.values(live.get('leaderboards') ?? {}).flat());
</script>

<Panel title={t('settings.game.leaderboards')}>
  <ul class="divided">
    {#each scores as { id, kind, day, names, time } (id)}
      <li class="row">
        <span class="grow clip">{teamName(names)}</span>
        <span class="soft small">
          {t('settings.game.boardAndDay', { board: t(`game.board.${kind}`), day: formatDay(day) })}
        </span>
        <strong class="figures">{formatGameTime(time)}</strong>
        <TwoTapButton
          label={t('common.remove')}
          sure={t('settings.rides.reallyRemove')}
          onconfirm={() => toasts.attempt(call('game.removeScore', id))}
        />
      </li>
    {:else}
      <li class="soft">{t('settings.game.noScores')}</li>
    {/each}
  </ul>
</Panel>

<style>
  li {
    padding-block: 0.125rem;
  }
</style>
