<script lang="ts">
  import { fieldKey } from '#shared/attendees/fieldValues';
  import type { Order } from '#shared/screens/selection';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { fieldLabel } from '../ui/fieldLabel';
  import { t } from '../ui/messages';

  let { order = $bindable() }: { order: Order | null } = $props();
  const { live } = useFoyer();
  const orders: Order[] = $derived(['name', 'familyName', 'ticketType', ...live.fields]);
  const labelOf = (each: Order): string =>
    each === 'name'
      ? t('field.name')
      : each === 'familyName'
        ? t('field.lastName')
        : fieldLabel(each);
</script>

<Field label={t('people.order')}>
  <select
    bind:value={
      () => (order ? fieldKey(order) : ''),
      (key) => (order = orders.find((each) => fieldKey(each) === key) ?? null)
    }
  >
    <option value="">{t('people.usualOrder')}</option>
    {#each orders as each (fieldKey(each))}<option value={fieldKey(each)}>
        {labelOf(each)}
      </option>{/each}
  </select>
</Field>

<style>
  select {
    max-width: 20rem;
  }
</style>
