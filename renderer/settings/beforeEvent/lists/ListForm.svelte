<script lang="ts">
  import { untrack } from 'svelte';
  import { mainEntrance, maxCredits, type CheckInList } from '#shared/checkIn/checkInList';
  import Check from '../../../ui/Check.svelte';
  import { useFoyer } from '../../../ui/context';
  import Field from '../../../ui/Field.svelte';
  import { takeFocus } from '../../../ui/focus';
  import Form from '../../../ui/Form.svelte';
  import { formatNumber } from '../../../ui/formats';
  import IfHubStores from '../../../ui/IfHubStores.svelte';
  import { t } from '../../../ui/messages';
  import WallTimeInput from '../../../ui/WallTimeInput.svelte';
  import FieldPicker from '../FieldPicker.svelte';
  import { removeList, saveLists } from './saveLists';
  import StockFields from './StockFields.svelte';
  import ValueChecks from './ValueChecks.svelte';

  const { saved, onclose }: { saved: CheckInList; onclose(): void } = $props();
  const { live, toasts } = useFoyer();
  const original = untrack(() => saved);
  const list = $state(structuredClone(original));
  const isMain = original.id === mainEntrance.id;
  const isNew = untrack(() => !live.settings.lists.some(({ id }) => id === original.id));
  const hasTypes = $derived(
    Object.keys(live.tallies).some((name) => /^type:./.test(name)) || list.ticketTypes.length > 0,
  );

  async function save(): Promise<void> {
    const { name, opensAt, closesAt, requires } = list;
    if (opensAt && closesAt && closesAt <= opensAt)
      throw new Error(t('settings.lists.backwards', { name }));
    if (requires?.anyOf.length === 0) throw new Error(t('settings.lists.tickAValue'));
    await saveLists(live, [$state.snapshot(list)]);
    toasts.say(t('common.saved'));
    onclose();
  }

  async function remove(): Promise<void> {
    await removeList(live, original);
    const undo = { label: t('common.undo'), run: () => saveLists(live, [original]) };
    toasts.say(t('settings.lists.removed', { name: original.name }), undo);
    onclose();
  }
</script>

<Form onsubmit={save}>
  <div class="fields">
    <Field label={t('settings.lists.name')}>
      <input required maxlength="100" dir="auto" bind:value={list.name} {@attach takeFocus} />
    </Field>
    <Field label={t(list.handOut ? 'settings.lists.stock' : 'settings.lists.capacity')}>
      <input
        type="number"
        min="1"
        placeholder={list.handOut?.stock
          ? formatNumber(Object.values(list.handOut.stock).reduce((a, b) => a + b, 0))
          : t('settings.lists.noLimit')}
        disabled={list.handOut?.stock !== undefined}
        bind:value={list.capacity}
      />
    </Field>
    <Field label={t('settings.lists.opensAt')}><WallTimeInput bind:value={list.opensAt} /></Field>
    <Field label={t('settings.lists.closesAt')}><WallTimeInput bind:value={list.closesAt} /></Field>
  </div>

  <div class="switches">
    <IfHubStores feature="eachDay">
      <Check
        label={t('settings.lists.eachDay')}
        hint={t(list.handOut ? 'settings.lists.eachDayHandOutHint' : 'settings.lists.eachDayHint')}
        checked={list.eachDay ?? false}
        onchange={(isOn) => (list.eachDay = isOn)}
      />
      {#if !list.handOut}
        <Check
          label={t('settings.lists.exclusive')}
          hint={t('settings.lists.exclusiveHint')}
          checked={list.exclusive ?? false}
          onchange={(isOn) => (list.exclusive = isOn)}
        />
      {/if}
    </IfHubStores>
    {#if !isMain && !isNew && live.hubStores('handOuts')}
      <Check
        label={t('settings.lists.isHandOut')}
        hint={t('settings.lists.isHandOutHint')}
        checked={list.handOut !== undefined}
        onchange={(isOn) => void (list.handOut = isOn ? (original.handOut ?? {}) : undefined)}
      />
    {/if}
  </div>

  {#if !list.handOut && live.hubStores('credits') && (live.settings.certificate.inUse || live.settings.lists.some(({ credits }) => credits))}
    <Field label={t('totals.credits')} hint={t('totals.creditsHint')}>
      <input
        class="credits"
        type="number"
        min="0"
        max={maxCredits}
        step="0.01"
        bind:value={() => list.credits ?? null, (credits) => (list.credits = credits || undefined)}
      />
    </Field>
  {/if}

  {#if list.handOut && (live.fields.length > 0 || list.handOut.by)}
    {@const { by, stock = {} } = list.handOut}
    <FieldPicker
      fields={by ? [by] : []}
      offered={live.fields}
      max={1}
      label={() => t('settings.lists.handOutBy')}
      onchange={([field]) => void (list.handOut = { by: field })}
    />
    {#if by}
      <StockFields
        field={by}
        {stock}
        onchange={(next) => {
          const isKept = Object.keys(next).length > 0;
          list.handOut = { by, stock: isKept ? next : undefined };
          if (isKept) list.capacity = null;
        }}
      />
    {/if}
  {/if}

  {#if hasTypes}
    <fieldset>
      <legend class="small">
        <strong>{t('settings.lists.types')}</strong>
        <span class="soft">{t('settings.lists.typesHint')}</span>
      </legend>
      <ValueChecks
        field="ticketType"
        chosen={list.ticketTypes}
        onchange={(types) => void (list.ticketTypes = types)}
      />
    </fieldset>
  {/if}

  {#if live.fields.length > 0 || list.requires}
    <IfHubStores feature="bookings">
      <FieldPicker
        fields={list.requires ? [list.requires.field] : []}
        offered={live.fields}
        max={1}
        label={() => t('settings.lists.requires')}
        onchange={([field]) => void (list.requires = field && { field, anyOf: [] })}
      />
      {#if list.requires}
        {@const { field, anyOf } = list.requires}
        <ValueChecks
          {field}
          chosen={anyOf}
          onchange={(chosen) => void (list.requires = { field, anyOf: chosen })}
        />
      {/if}
    </IfHubStores>
  {/if}

  {#snippet actions()}
    {#if !isMain && !isNew}
      <button type="button" class="quiet danger" onclick={() => toasts.attempt(remove())}>
        {t('common.remove')}
      </button>
      <span class="grow"></span>
    {/if}
    <button type="button" onclick={onclose}>{t('common.cancel')}</button>
    <button class="primary">{t('common.save')}</button>
  {/snippet}
</Form>

<style>
  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 7.5rem 14.5rem 14.5rem;
    align-items: end;
    gap: 0.75rem;
  }
  .switches {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr));
    gap: 0.5rem 1rem;
  }
  .credits {
    width: 7.5rem;
  }
  legend {
    padding: 0;
  }
  strong {
    font-weight: 570;
  }

  @media (width < 1000px) {
    .fields {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
</style>
