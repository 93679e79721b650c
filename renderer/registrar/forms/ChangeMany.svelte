<script lang="ts">
  import { fieldKey } from '#shared/attendees/fieldValues';
  import { limits } from '#shared/protocol/fields';
  import { parseInput } from '#shared/protocol/problem';
  import { bulkChangeSchema, type BulkChange, type Selection } from '#shared/screens/selection';
  import ValueInput from '../../people/ValueInput.svelte';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { fieldLabel } from '../../ui/fieldLabel';
  import Form from '../../ui/Form.svelte';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import { useRegistrar } from '../registrarState.svelte';

  const { people, count }: { people: Selection; count: number } = $props();
  const { live } = useFoyer();
  const registrar = useRegistrar();
  const fields: BulkChange['field'][] = $derived([
    'ticketType',
    ...(live.hubStores('notes') ? (['alert'] as const) : []),
    ...(live.hubStores('columns') ? live.columns.map((column) => ({ column })) : []),
  ]);
  let key = $state('ticketType');
  const field = $derived(fields.find((each) => fieldKey(each) === key) ?? 'ticketType');
  let value = $state('');

  async function change(): Promise<void> {
    void registrar.bulk.change(people, parseInput(bulkChangeSchema, { field, value }));
    await registrar.closeDialog();
  }
</script>

<Form onsubmit={change}>
  <div class="columns">
    <Field label={t('registrar.several.field')}>
      <select bind:value={key} onchange={() => (value = '')}>
        {#each fields as each (fieldKey(each))}
          <option value={fieldKey(each)}>
            {each === 'alert' ? t('field.alert') : fieldLabel(each)}
          </option>
        {/each}
      </select>
    </Field>
    {#if field === 'alert'}
      <Field label={t('registrar.several.value')}>
        <input name="value" dir="auto" maxlength={limits.textLength} bind:value />
      </Field>
    {:else}
      {#key key}<ValueInput {field} label={t('registrar.several.value')} bind:value />{/key}
    {/if}
  </div>
  {#if live.columns.length > 0}<IfHubStores feature="columns" />{/if}
  {#snippet actions()}
    <button type="button" onclick={() => registrar.closeDialog()}>{t('common.cancel')}</button>
    <button class="primary" disabled={count === 0}>
      {t(value.trim() ? 'registrar.several.set' : 'registrar.several.empty', { count })}
    </button>
  {/snippet}
</Form>
