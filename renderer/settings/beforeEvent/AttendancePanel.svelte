<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import { mainEntrance, type CheckInList } from '#shared/checkIn/checkInList';
  import { daysWithArrivals, listsWithPast } from '#shared/counts/tallies';
  import type { ExportOptions } from '#shared/imports/importOptions';
  import RollButton from '../../people/RollButton.svelte';
  import { localSheet } from '../../print/localSheet';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { formatWeekday } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import { savedFileMessage } from '../../ui/savedFileMessage';
  import { shownName } from '../../ui/shownName';
  import Panel from '../Panel.svelte';

  const { delimiter }: Pick<ExportOptions, 'delimiter'> = $props();
  const { live, toasts } = useFoyer();
  let listId = $state('');
  let day = $state('');
  let paperListId = $state(mainEntrance.id);

  const withPast = $derived(listsWithPast(live.settings.lists, live.tallies));

  const save = (format: 'csv' | 'xlsx'): unknown =>
    toasts.attempt(
      call('export.attendance', {
        format,
        delimiter,
        listId: listId || undefined,
        day: day || undefined,
      }),
      savedFileMessage,
    );
</script>

{#snippet lists(offered: CheckInList[])}
  {#each offered as { id, name } (id)}<option value={id}>
      {shownName(name)}
    </option>{/each}
{/snippet}

<Panel title={t('settings.attendance.title')} hint={t('settings.attendance.hint')}>
  <div class="choices row wrap">
    <Field label={t('registrar.door.list')}>
      <select bind:value={listId}>
        <option value="">{t('common.allLists')}</option>{@render lists(withPast)}
      </select>
    </Field>
    <Field label={t('common.day')}>
      <select bind:value={day}>
        <option value="">{t('common.allDays')}</option>
        {#each daysWithArrivals(live.tallies) as each (each)}<option value={each}>
            {formatWeekday(each)}
          </option>{/each}
      </select>
    </Field>
    {#each ['xlsx', 'csv'] as const as format (format)}
      <button onclick={() => save(format)}>
        <Download />{t(`settings.attendance.format.${format}`)}
      </button>
    {/each}
  </div>
</Panel>

<Panel title={t('settings.paperList.title')} hint={t('settings.paperList.hint')}>
  <div class="choices row wrap">
    {#if live.lists.length > 1}
      <Field label={t('settings.paperList.door')}>
        <select bind:value={paperListId}>{@render lists(live.lists)}</select>
      </Field>
    {/if}
    <button
      onclick={() =>
        toasts.attempt(
          call('print.paperList', { listId: paperListId, sheet: localSheet() }),
          savedFileMessage,
        )}
    >
      <ListChecks />{t('settings.paperList.save')}
    </button>
    <RollButton listId={paperListId} />
  </div>
</Panel>

<Panel title={t('volunteerSheet.title')} hint={t('volunteerSheet.hint')}>
  <div>
    <button
      onclick={() =>
        toasts.attempt(call('print.volunteerSheet', { sheet: localSheet() }), savedFileMessage)}
    >
      <Download />{t('volunteerSheet.save')}
    </button>
  </div>
</Panel>

<style>
  .choices {
    align-items: flex-end;
  }
  select {
    max-width: 14rem;
    text-overflow: ellipsis;
  }
</style>
