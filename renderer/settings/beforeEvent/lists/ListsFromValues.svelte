<!-- Makes a list for each of a field's values, which admits those who have that value. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { fieldKey, valueKey, type ValueField } from '#shared/attendees/fieldValues';
  import { clipText } from '#shared/protocol/repairs';
  import { useFieldValues } from '../../../people/fieldValues';
  import Check from '../../../ui/Check.svelte';
  import { useFoyer } from '../../../ui/context';
  import Field from '../../../ui/Field.svelte';
  import { compareText } from '../../../ui/formats';
  import Form from '../../../ui/Form.svelte';
  import { t } from '../../../ui/messages';
  import FieldPicker from '../FieldPicker.svelte';
  import { newList, saveLists } from './saveLists';
  import ValueChecks from './ValueChecks.svelte';

  const { onclose }: { onclose(): void } = $props();
  const { live, toasts } = useFoyer();
  let field = $state.raw<ValueField | undefined>(
    untrack(() => live.lists.findLast(({ requires }) => requires)?.requires?.field),
  );
  let capacity = $state<number | null>(null);
  let exclusive = $state(true);
  const counts = useFieldValues(() => ({ field: field ?? 'addOns' }));

  const hasList = (value: string): boolean =>
    live.lists.some(
      ({ requires }) =>
        field &&
        requires &&
        fieldKey(requires.field) === fieldKey(field) &&
        requires.anyOf.some((each) => valueKey(each) === valueKey(value)),
    );
  /** Until the organiser ticks something, the values that have no list yet. */
  let ticked = $state.raw<string[]>();
  const chosen = $derived(
    ticked ??
      (field ? (counts.current?.values ?? []) : []).flatMap(({ value }) =>
        hasList(value) ? [] : value,
      ),
  );

  async function save(): Promise<void> {
    if (!field || chosen.length === 0) throw new Error(t('settings.lists.tickAValue'));
    const source = field;
    const lists = chosen.toSorted(compareText).map((value) => ({
      ...newList(clipText(value, 100)),
      ...{ capacity, exclusive, requires: { field: source, anyOf: [value] } },
    }));
    await saveLists(live, lists);
    const undo = {
      label: t('common.undo'),
      run: () =>
        saveLists(
          live,
          lists.map((list) => ({ ...list, archived: true })),
        ),
    };
    toasts.say(t('settings.lists.made', { count: lists.length }), undo);
    onclose();
  }
</script>

<Form onsubmit={save}>
  <p class="soft">{t('settings.lists.fromValuesHint')}</p>
  <FieldPicker
    fields={field ? [field] : []}
    offered={live.fields}
    max={1}
    label={() => t('settings.lists.bookedIn')}
    onchange={([picked]) => ([field, ticked] = [picked, undefined])}
  />
  {#if field}
    <ValueChecks {field} {chosen} onchange={(values) => (ticked = values)} />
    <div class="columns">
      <Field label={t('settings.lists.capacity')}>
        <input
          type="number"
          min="1"
          placeholder={t('settings.lists.noLimit')}
          bind:value={capacity}
        />
      </Field>
      <Check
        label={t('settings.lists.exclusive')}
        hint={t('settings.lists.exclusiveHint')}
        checked={exclusive}
        onchange={(isOn) => (exclusive = isOn)}
      />
    </div>
  {/if}
  {#snippet actions()}
    <button type="button" onclick={onclose}>{t('common.cancel')}</button>
    <button class="primary" disabled={chosen.length === 0}>
      {t('settings.lists.make', { count: chosen.length })}
    </button>
  {/snippet}
</Form>

<style>
  .columns {
    align-items: end;
  }
</style>
