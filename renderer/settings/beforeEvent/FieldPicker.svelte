<!-- Picks an ordered list of fields. -->
<script lang="ts" generics="Picked extends ShownField">
  import { fieldKey } from '#shared/attendees/fieldValues';
  import type { ShownField } from '#shared/attendees/shownFields';
  import Field from '../../ui/Field.svelte';
  import { fieldLabel } from '../../ui/fieldLabel';
  import { t } from '../../ui/messages';

  interface Props {
    fields: Picked[];
    offered: Picked[];
    max: number;
    label(place: number): string;
    onchange(fields: Picked[]): void;
  }
  const { fields, offered, max, label, onchange }: Props = $props();

  const options = $derived(
    new Map([...offered, ...fields].map((field) => [fieldKey(field), field])),
  );
  const places = $derived(Math.min(max, fields.length + 1));

  function pick(place: number, key: string): void {
    const field = options.get(key);
    onchange(field ? fields.toSpliced(place, 1, field) : fields.toSpliced(place, 1));
  }
</script>

<div class="columns">
  {#each { length: places }, place (place)}
    {@const field = fields[place]}
    <Field label={label(place + 1)}>
      <select bind:value={() => (field ? fieldKey(field) : ''), (key) => pick(place, key)}>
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
