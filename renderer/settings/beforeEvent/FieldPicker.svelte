<!-- Picks an ordered list of fields from the built-in ones, the imported columns and the walk-in questions. -->
<script lang="ts">
  import { builtInShownFields, type ShownField } from '#shared/attendees/shownFields';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { fieldLabel } from '../../ui/fieldLabel';
  import { t } from '../../ui/messages';

  interface Props {
    fields: ShownField[];
    max: number;
    label(place: number): string;
    onchange(fields: ShownField[]): void;
  }
  const { fields, max, label, onchange }: Props = $props();
  const { live } = useFoyer();

  const keyOf = (field: ShownField): string => JSON.stringify(field);

  const options = $derived(
    new Map(
      [...live.columns.map((column) => ({ column })), ...builtInShownFields, ...fields].map(
        (field) => [keyOf(field), field],
      ),
    ),
  );
  const places = $derived(Math.min(max, fields.length + 1));
</script>

<div class="columns">
  {#each { length: places }, place (place)}
    {@const field = fields[place]}
    <Field label={label(place + 1)}>
      <select
        bind:value={
          () => (field ? keyOf(field) : ''),
          (key) => onchange(fields.toSpliced(place, 1, ...[options.get(key) ?? []].flat()))
        }
      >
        <option value="">{t('common.none')}</option>
        {#each options as [key, option] (key)}<option value={key}>
            {fieldLabel(option)}
          </option>{/each}
      </select>
    </Field>
  {/each}
</div>

<style>
  .columns {
    grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
  }
</style>
