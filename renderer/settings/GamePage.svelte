<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { formatGameTime, teamName, text as gameText } from '../game/text';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { formatDay } from '../ui/formats';
  import { common } from '../ui/text';
  import TwoTapButton from '../ui/TwoTapButton.svelte';
  import Panel from './Panel.svelte';
  import { saveChoice } from './saveChoice';
  import { text as all } from './text';
  import WallTimeInput from './WallTimeInput.svelte';

  const text = all.game;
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

<Panel title={text.talks} hint={text.talksHint}>
  <Form onsubmit={save}>
    {#each talks as talk, at (talk)}
      <div class="talk row">
        <Field label={text.startsAt}><WallTimeInput required bind:value={talk.startsAt} /></Field>
        <div class="grow"><Field label={text.talk}><input bind:value={talk.title} /></Field></div>
        <button type="button" class="quiet danger" onclick={() => talks.splice(at, 1)}>
          {common.remove}
        </button>
      </div>
    {/each}
    {#snippet actions()}
      <button type="button" onclick={() => talks.push({ title: null, startsAt: null })}>
        <Plus />{text.add}
      </button>
      <button class="primary">{common.save}</button>
    {/snippet}
  </Form>
</Panel>

<Panel title={text.leaderboards}>
  <ul class="divided">
    {#each scores as { id, kind, day, names, time } (id)}
      <li class="row">
        <span class="grow clip">{teamName(names)}</span>
        <span class="soft small">{gameText.boards[kind]}, {formatDay(day)}</span>
        <strong class="figures">{formatGameTime(time)}</strong>
        <TwoTapButton
          label={common.remove}
          sure={all.rides.reallyRemove}
          onconfirm={() => toasts.attempt(call('game.removeScore', id))}
        />
      </li>
    {:else}
      <li class="soft">{text.noScores}</li>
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
