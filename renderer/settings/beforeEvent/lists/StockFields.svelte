<!-- How many there are of each kind of a hand-out, beside how many people want that kind. -->
<script lang="ts">
  import { valueKey, type ValueField } from '#shared/attendees/fieldValues';
  import { useFieldValues } from '../../../people/fieldValues';
  import Field from '../../../ui/Field.svelte';
  import { t } from '../../../ui/messages';

  interface Props {
    field: ValueField;
    stock: Record<string, number>;
    onchange(stock: Record<string, number>): void;
  }
  const { field, stock, onchange }: Props = $props();
  const counts = useFieldValues(() => ({ field }));
  const maxKinds = 40;

  const kinds = $derived.by(() => {
    const wanted = counts.current?.values.slice(0, maxKinds) ?? [];
    const byKey = new Map(wanted.map((each) => [valueKey(each.value), each]));
    const stocked = Object.keys(stock).map(
      (value) =>
        [valueKey(value), { value, count: byKey.get(valueKey(value))?.count ?? 0 }] as const,
    );
    return new Map([...byKey, ...stocked]);
  });

  function set(kind: string, amount: number | null | undefined): void {
    const others = Object.entries(stock).filter(([other]) => other !== kind);
    onchange(
      typeof amount === 'number' ? { ...stock, [kind]: amount } : Object.fromEntries(others),
    );
  }
</script>

<fieldset>
  <legend class="small">
    <strong>{t('settings.lists.stock')}</strong>
    <span class="soft">{t('settings.lists.stockHint')}</span>
  </legend>
  <div>
    {#each kinds as [key, { value, count }] (key)}
      <Field label={t('people.valueCount', { value: value.slice(0, 30), count })}>
        <input
          type="number"
          min="0"
          bind:value={
            () => (Object.hasOwn(stock, value) ? stock[value] : null),
            (amount) => set(value, amount)
          }
        />
      </Field>
    {/each}
  </div>
</fieldset>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(6.5rem, 1fr));
    align-items: end;
    gap: 0.5rem 0.75rem;
    margin-top: 0.5rem;
  }
  legend {
    padding: 0;
  }
  strong {
    font-weight: 570;
  }
</style>
