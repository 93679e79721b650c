<script lang="ts">
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Plus from '@lucide/svelte/icons/plus';
  import { comparable } from '#shared/attendees/personKey';
  import type { CheckInList } from '#shared/checkIn/checkInList';
  import { listsWithPast } from '#shared/counts/tallies';
  import { daysOfEvent } from '#shared/settings/eventDetails';
  import { useFoyer } from '../../ui/context';
  import Dialog from '../../ui/Dialog.svelte';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { shownName } from '../../ui/shownName';
  import Panel from '../Panel.svelte';
  import { typeDaysOf } from './lists/dayTickets';
  import DayTickets from './lists/DayTickets.svelte';
  import ListForm from './lists/ListForm.svelte';
  import ListsFromValues from './lists/ListsFromValues.svelte';
  import ListTable from './lists/ListTable.svelte';
  import { newList, saveLists } from './lists/saveLists';

  const { live, toasts } = useFoyer();
  /** More lists than this fill the screen, and get a search field. */
  const maxAtAGlance = 8;
  let tab = $state<'lists' | 'handOuts' | 'days'>('lists');
  let query = $state('');
  let dialog = $state.raw<CheckInList | 'from-values'>();
  const onclose = (): void => (dialog = undefined);

  const isOnTab = ({ handOut }: CheckInList): boolean =>
    (handOut !== undefined) === (tab === 'handOuts');
  const lists = $derived(live.lists.filter(isOnTab));
  const found = $derived(
    lists.filter(({ name }) => comparable(shownName(name)).includes(comparable(query))),
  );
  const archived = $derived(
    listsWithPast(live.settings.lists, live.tallies).filter(
      (list) => list.archived && isOnTab(list),
    ),
  );
  const types = $derived(typeDaysOf(live));
  const proposals = $derived(types.filter(({ proposed }) => proposed.length > 0));

  const tabs = $derived.by(() => {
    const handOuts = live.lists.filter(({ handOut }) => handOut).length;
    const limited = live.doorRules.dayTickets.length;
    const hasDays =
      limited > 0 ||
      tab === 'days' ||
      (types.length > 0 && daysOfEvent(live.settings.event).length > 1);
    return [
      {
        value: 'lists' as const,
        label: t('settings.lists.places'),
        count: live.lists.length - handOuts,
      },
      { value: 'handOuts' as const, label: t('feature.handOuts'), count: handOuts || undefined },
      ...(hasDays
        ? [{ value: 'days' as const, label: t('settings.days.title'), count: limited || undefined }]
        : []),
    ];
  });
</script>

<div class="row wrap">
  <Segmented
    label={t('settings.page.lists')}
    options={tabs}
    value={tab}
    onchange={(chosen) => ([tab, query] = [chosen, ''])}
  />
  <span class="grow"></span>
  {#if tab === 'lists'}
    {#if live.fields.length > 0 && live.hubStores('bookings')}
      <button onclick={() => (dialog = 'from-values')}>
        <ListPlus />{t('settings.lists.fromValues')}
      </button>
    {/if}
    <button class="primary" onclick={() => (dialog = newList())}>
      <Plus />{t('settings.lists.add')}
    </button>
  {:else if tab === 'handOuts' && live.hubStores('handOuts')}
    <button class="primary" onclick={() => (dialog = { ...newList(), handOut: {} })}>
      <Plus />{t('settings.lists.addHandOut')}
    </button>
  {/if}
</div>

{#if tab === 'days'}
  <p class="soft">{t('settings.days.hint')}</p>
  <IfHubStores feature="typeDays"><DayTickets {types} /></IfHubStores>
{:else}
  <div class="row">
    <p class="soft grow">
      {t(tab === 'lists' ? 'settings.lists.hint' : 'settings.lists.handOutsHint')}
    </p>
    {#if lists.length > maxAtAGlance || query}
      <input
        type="search"
        aria-label={t('settings.lists.find')}
        placeholder={t('settings.lists.find')}
        bind:value={query}
      />
    {/if}
  </div>
  {#if tab === 'handOuts'}<IfHubStores feature="handOuts" />{/if}
  {#if tab === 'lists' && proposals.length > 0}
    <Notice tone="info">
      {t('settings.days.proposals', { names: proposals.slice(0, 3).map(({ name }) => name) })}
      {#snippet action()}<button onclick={() => (tab = 'days')}>
          {t('settings.days.review')}
        </button>{/snippet}
    </Notice>
  {/if}
  {#if lists.length > 0}
    <ListTable lists={found} areHandOuts={tab === 'handOuts'} onedit={(list) => (dialog = list)} />
  {/if}
  {#if archived.length > 0}
    <Panel title={t('settings.lists.archived')} hint={t('settings.lists.archivedHint')}>
      <ul>
        {#each archived as list (list.id)}
          <li class="row">
            <bdi class="grow clip">{list.name}</bdi>
            <button
              class="quiet"
              onclick={() => toasts.attempt(saveLists(live, [{ ...list, archived: undefined }]))}
            >
              {t('settings.lists.restore')}
            </button>
          </li>
        {/each}
      </ul>
    </Panel>
  {/if}
{/if}

{#if dialog === 'from-values'}
  <Dialog title={t('settings.lists.fromValues')} wide guardsInput {onclose}>
    <ListsFromValues {onclose} />
  </Dialog>
{:else if dialog}
  <Dialog
    title={shownName(dialog.name) ||
      t(dialog.handOut ? 'settings.lists.addHandOut' : 'settings.lists.add')}
    wide
    guardsInput
    {onclose}
  >
    <ListForm saved={dialog} {onclose} />
  </Dialog>
{/if}

<style>
  input {
    flex: none;
    width: 13rem;
  }
</style>
