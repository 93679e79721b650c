<script lang="ts">
  import { untrack } from 'svelte';
  import {
    sourceKindNames,
    writeBackKinds,
    type ShopChoices,
    type ShopEvent,
    type SourceDraft,
  } from '#shared/sources/source';
  import { call } from '../ui/bridge';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import Segmented from '../ui/Segmented.svelte';
  import { sourceName } from './sourceName';

  /** `start` names a shop's event when an existing source needs a new key. */
  const { start }: { start: SourceDraft } = $props();
  const { importer, toasts } = useFoyer();
  const initial = untrack(() => start);
  let kind = $state(initial.kind);
  let url = $state(initial.kind === 'sheet' ? '' : (initial.url ?? ''));
  let key = $state('');
  let writesBack = $state(initial.writesBack ?? false);
  let admitsUnpaid = $state(initial.admitsUnpaid ?? false);
  let events = $state.raw<ShopEvent[]>([]);
  let chosen = $state.raw<ShopEvent | undefined>(
    initial.event
      ? { account: initial.account, event: initial.event, name: initial.eventName ?? initial.event }
      : undefined,
  );
  let lists = $state.raw<ShopChoices['lists']>([]);
  let list = $state(initial.list);

  const canWrite = $derived(writeBackKinds.includes(kind));
  const chosenList = $derived(lists.find(({ id, name }) => list === id || list === name));
  const access = $derived({
    kind,
    url: url.trim() || undefined,
    key: kind === 'sheet' ? undefined : key,
  });
  const draft = $derived({
    ...access,
    ...{ account: chosen?.account, event: chosen?.event, eventName: chosen?.name, list },
    writesBack: canWrite && writesBack,
    admitsUnpaid: Boolean(chosenList?.admitsUnpaid) && admitsUnpaid,
  });

  function chooseKind(other: typeof kind): void {
    [kind, url, key, events, chosen, lists, list] = [other, '', '', [], undefined, [], undefined];
  }

  async function chooseEvent(event: ShopEvent | undefined): Promise<void> {
    [chosen, lists, list] = [event, [], undefined];
    const found = canWrite ? await toasts.attempt(call('sources.choices', draft)) : undefined;
    if (found && chosen === event) [lists, list] = [found.lists, found.lists[0]?.id];
  }

  async function submit(): Promise<void> {
    if (chosen || kind === 'sheet') {
      // Tries the address and key now, so that an error shows in this form.
      if (events.length === 0) lists = (await call('sources.choices', draft)).lists;
      const isListGone = list !== undefined && !chosenList;
      list = (chosenList ?? lists[0])?.id;
      if (isListGone && lists.length > 1) throw new Error(t('sources.listIsGone'));
      return importer.review(draft, sourceName(draft));
    }
    events = (await call('sources.choices', access)).events;
    if (events.length === 0)
      throw new Error(t('problem.source.whichEvent', { count: 0, names: [] }));
    await chooseEvent(events[0]);
  }
</script>

<Dialog title={t('sources.connect')} guardsInput onclose={() => (importer.connecting = null)}>
  <Form onsubmit={submit}>
    <Segmented
      label={t('sources.kindLabel')}
      options={sourceKindNames.map((value) => ({ value, label: t(`sources.kind.${value}`) }))}
      value={kind}
      onchange={chooseKind}
    />
    {#if kind === 'sheet'}
      <Field label={t('sources.sheetUrl')} hint={t('sources.help.sheet')}>
        <input name="url" required dir="ltr" bind:value={url} {@attach takeFocus} />
      </Field>
    {:else}
      <Field label={t('sources.key')} hint={t(`sources.help.${kind}`)}>
        <input name="key" type="password" required dir="ltr" bind:value={key} {@attach takeFocus} />
      </Field>
      {#if kind === 'pretix' || url}
        <Field label={t('sources.server')}>
          <input name="url" dir="ltr" placeholder={t('sources.serverHint')} bind:value={url} />
        </Field>
      {/if}
    {/if}
    {#if events.length > 0}
      <Field label={t('sources.event')}>
        <select bind:value={() => chosen, chooseEvent}>
          {#each events as event (event)}<option value={event}>{event.name}</option>{/each}
        </select>
      </Field>
    {/if}
    {#if lists.length > 1}
      <Field label={t('sources.list')}>
        <select bind:value={list}>
          {#each lists as { id, name } (id)}<option value={id}>{name}</option>{/each}
        </select>
      </Field>
    {/if}
    {#if chosenList?.admitsUnpaid}
      <Check
        label={t('sources.admitsUnpaid')}
        checked={admitsUnpaid}
        onchange={(isOn) => (admitsUnpaid = isOn)}
      />
    {/if}
    {#if chosen && canWrite}
      <Check
        label={t('sources.writesBack')}
        checked={writesBack}
        onchange={(isOn) => (writesBack = isOn)}
      />
    {/if}
    {#snippet actions()}
      <button class="primary">
        {t(chosen || kind === 'sheet' ? 'sources.preview' : 'sources.findEvents')}
      </button>
    {/snippet}
  </Form>
</Dialog>
