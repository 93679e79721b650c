<script lang="ts">
  import { tallyGroup } from '#shared/counts/tallies';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { t } from '../../ui/messages';

  let { value = $bindable() }: { value: string | null | undefined } = $props();
  const { live } = useFoyer();
  const id = $props.id();
  const known = $derived(
    tallyGroup(live.tallies, 'type')
      .filter(([type]) => type)
      .slice(0, 50),
  );
</script>

<Field label={t('field.ticketType')}><input name="ticketType" list={id} bind:value /></Field>
<datalist {id}>
  {#each known as [type] (type)}<option value={type}></option>{/each}
</datalist>
