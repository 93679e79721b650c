<!-- Picks one of a field's values, each shown with how many people have it. -->
<script lang="ts">
  import { valueKey, type ValueField } from '#shared/attendees/fieldValues';
  import type { ListFilter } from '#shared/screens/attendeeList';
  import { fieldLabel } from '../ui/fieldLabel';
  import { t } from '../ui/messages';
  import { useFieldValues } from './fieldValues';

  interface Props {
    field: ValueField;
    among: ListFilter;
    /** Null picks those who have no value, and undefined picks everyone. */
    value: string | null | undefined;
    onchange(value: string | null | undefined): void;
  }
  const { field, among, value, onchange }: Props = $props();
  const counts = useFieldValues(() => ({ field, among }));
  const { values, more, none } = $derived(counts.current ?? { values: [], more: 0, none: 0 });

  const keyOf = (each: Props['value']): string =>
    each === undefined ? 'any' : each === null ? 'none' : `:${valueKey(each)}`;
  // The chosen value stays on offer when nobody has it any more.
  const options = $derived(
    new Map([
      ...values.map((each) => [keyOf(each.value), each] as const),
      ...(typeof value === 'string' && !values.some((each) => keyOf(each.value) === keyOf(value))
        ? [[keyOf(value), { value, count: 0 }] as const]
        : []),
    ]),
  );
</script>

<select
  aria-label={fieldLabel(field)}
  class:chosen={value !== undefined}
  bind:value={
    () => keyOf(value), (key) => onchange(key === 'none' ? null : options.get(key)?.value)
  }
>
  <option value="any">{t('people.anyValue')}</option>
  {#each options as [key, option] (key)}
    <option value={key}>
      {t('people.valueCount', { value: option.value.slice(0, 80), count: option.count })}
    </option>
  {/each}
  {#if none > 0 || value === null}<option value="none">
      {t('people.valueCount', { value: t('people.noValue'), count: none })}
    </option>{/if}
  {#if more > 0}<option disabled>{t('dashboard.more', { count: more })}</option>{/if}
</select>

<style>
  .chosen {
    background: var(--accent-wash);
    border-color: var(--accent);
  }
</style>
