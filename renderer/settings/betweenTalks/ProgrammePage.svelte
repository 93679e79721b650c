<script lang="ts">
  import CalendarArrowUp from '@lucide/svelte/icons/calendar-arrow-up';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { listOfTalk, withNewerTalks, type Talk } from '#shared/settings/programme';
  import { dayOf } from '#shared/time/eventTime';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import { formatWeekday } from '../../ui/formats';
  import IconButton from '../../ui/IconButton.svelte';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import Panel from '../Panel.svelte';
  import { saveProgramme } from '../saveProgramme';
  import TalkForm from './TalkForm.svelte';

  const { live, toasts } = useFoyer();
  const { talks, lists, event } = $derived(live.settings);
  let editing = $state.raw<{ talk: Talk | null }>();
  const inOrder = $derived(talks.toSorted((a, b) => a.startsAt.localeCompare(b.startsAt)));
  const dayOfTalk = ({ startsAt }: Talk): string => dayOf(startsAt, event.timeZone);
  const titleOf = ({ title }: Talk): string => title ?? t('settings.programme.untitled');

  async function importFile(): Promise<void> {
    const file = await call('programme.choose');
    if (!file) return;
    const before = { talks, lists };
    await saveProgramme(withNewerTalks(before, file.talks));
    toasts.say(
      t('settings.programme.imported', { count: file.talks.length, skipped: file.skipped }),
      {
        label: t('common.undo'),
        run: () => saveProgramme(withNewerTalks(live.settings, before.talks)),
      },
    );
  }

  async function save(talk: Talk | null): Promise<void> {
    // Compared by value, since any change to the settings replaces the talk objects.
    const at = talks.findIndex((each) => JSON.stringify(each) === JSON.stringify(editing?.talk));
    const newer = talks.filter((_, place) => place !== at).concat(talk ?? []);
    await saveProgramme(withNewerTalks({ talks, lists }, newer));
    editing = undefined;
  }

  function makeList(talk: Talk): Promise<void> {
    const listId = crypto.randomUUID().slice(0, 8);
    return saveProgramme({
      lists: [...lists, listOfTalk(talk, listId, titleOf(talk))],
      talks: talks.map((each) => (each === talk ? { ...talk, listId } : each)),
    });
  }
</script>

<IfHubStores feature="programme">
  <Panel hint={t('settings.programme.hint')}>
    <div class="row wrap">
      <button class="primary" onclick={() => toasts.attempt(importFile())}>
        <CalendarArrowUp />{t('settings.programme.import')}
      </button>
      <button onclick={() => (editing = { talk: null })}>
        <Plus />{t('settings.programme.add')}
      </button>
    </div>
  </Panel>

  {#each new Set(inOrder.map(dayOfTalk)) as day (day)}
    <Panel title={formatWeekday(day)}>
      <ul class="divided">
        {#each inOrder.filter((talk) => dayOfTalk(talk) === day) as talk (talk)}
          {@const title = titleOf(talk)}
          <li class="row">
            <span class="time soft figures">{live.format.time(talk.startsAt)}</span>
            <span class="grow">
              <strong class="clip"><bdi>{title}</bdi></strong>
              <small class="soft clip"><bdi>{talk.room}</bdi></small>
            </span>
            {#if live.lists.some(({ id }) => id === talk.listId)}
              <span class="tag good">{t('settings.programme.isList')}</span>
            {:else}
              <button
                aria-label={t('settings.programme.makeListOf', { title })}
                onclick={() => toasts.attempt(makeList(talk))}
              >
                {t('settings.programme.makeList')}
              </button>
            {/if}
            <IconButton
              icon={Pencil}
              label={t('settings.programme.editTalk', { title })}
              onclick={() => (editing = { talk })}
            />
          </li>
        {/each}
      </ul>
    </Panel>
  {/each}
</IfHubStores>

{#if editing}<TalkForm
    talk={editing.talk}
    onsave={save}
    onclose={() => (editing = undefined)}
  />{/if}

<style>
  li {
    padding-block: 0.25rem;
  }
  .time {
    min-width: 3.5em;
  }
  strong,
  small {
    display: block;
  }
  strong {
    font-weight: 570;
  }
</style>
