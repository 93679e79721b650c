<!-- A text field that suggests the values in use. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { valueKey, type ValueField } from '#shared/attendees/fieldValues';
  import { splitCell } from '#shared/attendees/splitCell';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';

  interface Props {
    field: ValueField;
    label: string;
    hint?: string;
    value: string;
  }
  let { field, label, hint, value = $bindable() }: Props = $props();
  const { live } = useFoyer();
  const id = $props.id();
  const fieldName = $derived(typeof field === 'string' ? field : field.column);
  let inUse = $state.raw<string[]>([]);

  /** Only for the field that is entered: a form may have dozens, and each count reads the whole list. */
  async function fetchValues(): Promise<void> {
    const question = live.settings.registration.questions.find(
      (each) => typeof field !== 'string' && each.label === field.column,
    );
    const counts = await call('fields.values', { field }).catch(() => undefined);
    inUse = [
      ...new Set([
        ...(counts?.values.map((each) => each.value) ?? []),
        ...(question?.choices ?? []),
      ]),
    ];
  }

  // After "Polars, " the suggestions are "Polars, Rust" and so on.
  const suggestions = $derived.by(() => {
    const start = (typeof field !== 'string' && /^.*[,;] */.exec(value)?.[0]) || '';
    const given = splitCell(start).map(valueKey);
    return inUse.filter((each) => !given.includes(valueKey(each))).map((each) => start + each);
  });
  // A one-line field would drop the line breaks.
  const hasLines = untrack(() => value.includes('\n'));
</script>

<Field {label} {hint}>
  {#if hasLines}
    <textarea name={fieldName} dir="auto" rows="3" bind:value></textarea>
  {:else}
    <input name={fieldName} dir="auto" list={id} bind:value onfocus={fetchValues} />
  {/if}
</Field>
<datalist {id}>
  {#each suggestions as suggestion (suggestion)}<option value={suggestion}></option>{/each}
</datalist>
