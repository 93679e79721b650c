<!-- Ticks some of a field's values, each shown with how many people have it. -->
<script lang="ts">
  import { valueKey, type ValueField } from '#shared/attendees/fieldValues';
  import { useFieldValues } from '../../../people/fieldValues';
  import Check from '../../../ui/Check.svelte';
  import { fieldLabel } from '../../../ui/fieldLabel';
  import { t } from '../../../ui/messages';

  interface Props {
    field: ValueField;
    chosen: string[];
    onchange(chosen: string[]): void;
  }
  const { field, chosen, onchange }: Props = $props();
  const counts = useFieldValues(() => ({ field }));
  const isAmong = (values: string[], value: string): boolean =>
    values.some((other) => valueKey(other) === valueKey(value));

  // A ticked value stays on offer when nobody has it any more.
  const options = $derived.by(() => {
    const found = counts.current?.values ?? [];
    const present = found.map(({ value }) => value);
    return [
      ...found,
      ...chosen.flatMap((value) => (isAmong(present, value) ? [] : { value, count: 0 })),
    ];
  });
</script>

<div class="scroll" role="group" aria-label={fieldLabel(field)}>
  {#each options as { value, count } (value)}
    <Check
      label={t('people.valueCount', { value: value.slice(0, 80), count })}
      checked={isAmong(chosen, value)}
      onchange={(isOn) =>
        onchange(isOn ? [...chosen, value] : chosen.filter((other) => !isAmong([value], other)))}
    />
  {/each}
</div>

<style>
  div {
    display: grid;
    flex: none;
    grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr));
    gap: 0 1rem;
    max-height: 11.5rem;
    padding-inline: 0.25rem;
    overflow-wrap: anywhere;
  }
</style>
