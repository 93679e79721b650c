<!-- A field for each imported column. `columns` collects what is typed over `extras`. -->
<script lang="ts">
  import { cellOf } from '#shared/attendees/correctedColumns';
  import { isConsentColumn } from '#shared/attendees/registrationForm';
  import ValueInput from '../../people/ValueInput.svelte';
  import IfHubStores from '../../ui/IfHubStores.svelte';

  type Cells = Record<string, string>;
  let {
    headers,
    extras = {},
    columns = $bindable(),
  }: { headers: string[]; extras?: Cells; columns: Cells } = $props();
  const editable = $derived([...new Set(headers)].filter((header) => !isConsentColumn(header)));
</script>

{#if editable.length > 0}
  <IfHubStores feature="columns">
    <div class="columns">
      {#each editable as column (column)}
        <ValueInput
          field={{ column }}
          label={column}
          bind:value={
            () => cellOf(columns, column) ?? cellOf(extras, column) ?? '',
            (text) => (columns = { ...columns, [column]: text })
          }
        />
      {/each}
    </div>
  </IfHubStores>
{/if}

<style>
  div {
    align-items: end;
  }
</style>
