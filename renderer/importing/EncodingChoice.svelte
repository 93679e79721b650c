<script lang="ts">
  import { legacyEncodings } from '#shared/imports/importOptions';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { format, t } from '../ui/messages';

  const { encoding }: { encoding: string } = $props();
  const { importer } = useFoyer();
</script>

<div>
  <Field label={t('importing.encoding')}>
    <!-- Columns are chosen by header, and another encoding may spell the headers differently. -->
    <select
      value={encoding}
      onchange={({ currentTarget }) =>
        importer.revise({ encoding: currentTarget.value, columns: {} })}
    >
      {#each Object.entries(legacyEncodings) as [name, script] (name)}
        <option value={name}>{format(script)} ({name})</option>
      {/each}
    </select>
  </Field>
</div>

<style>
  div {
    max-width: 24rem;
  }
</style>
