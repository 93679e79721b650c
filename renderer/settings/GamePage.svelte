<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { formatGameTime, teamName } from '../game/scoreFormats';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { formatDay } from '../ui/formats';
  import { t } from '../ui/messages';
  import TwoTapButton from '../ui/TwoTapButton.svelte';
  import Panel from './Panel.svelte';
  import { saveChoice } from './saveChoice';
  import WallTimeInput from './WallTimeInput.svelte';

  const { live, toasts } = useFoyer();
  const talks = $state<{ title: string | null; startsAt: string | null }[]>(
    structuredClone(live.settings.talks),
  );
  const scores = $derived(Object.values(live.get('leaderboards') ?? {}).flat());

  function save(): Promise<void> {
    const value = talks.flatMap(({ title, startsAt }) => (startsAt ? { title, startsAt } : []));
    return saveChoice({ section: 'talks', value }, toasts);
  }
</script>

<Panel title={t('settings.game.talks')} hint={t('settings.game.talksHint')}>
  <Form onsubmit={save}>
    {#each talks as talk, at (talk)}
      <div class="talk row">
        <Field label={t('settings.game.startsAt')}>
          <WallTimeInput required bind:value={talk.startsAt} />
        </Field>
        <div class="grow">
          <Field label={t('settings.game.talk')}><input bind:value={talk.title} /></Field>
        </div>
        <button type="button" class="quiet danger" onclick={() => talks.splice(at, 1)}>
          {t('common.remove')}
        </button>
      </div>
    {/each}
    {#snippet actions()}
      <button type="button" onclick={() => talks.push({ title: null, startsAt: null })}>
        <Plus />{t('settings.game.add')}
      </button>
      <button class="primary">{t('common.save')}</button>
    {/snippet}
  </Form>
</Panel>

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
  .talk {
    align-items: flex-end;
  }
  li {
    padding-block: 0.125rem;
  }
</style>
