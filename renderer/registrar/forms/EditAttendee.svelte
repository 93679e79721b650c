<script lang="ts">
  import { untrack } from 'svelte';
  import {
    detailFields,
    detailsOf,
    type Attendee,
    type AttendeeEdit,
  } from '#shared/attendees/attendee';
  import { cellOf } from '#shared/attendees/correctedColumns';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import AddOnsField from './AddOnsField.svelte';
  import AttendeeFields from './AttendeeFields.svelte';
  import ColumnFields from './ColumnFields.svelte';
  import { useRegistrar } from '../registrarState.svelte';

  const { attendee }: { attendee: Attendee } = $props();
  const registrar = useRegistrar();
  const original = untrack(() => attendee);
  let details = $state(detailsOf(original));
  let columns = $state.raw<Record<string, string>>({});
  const { live } = useFoyer();
  const sorted = (addOns: string[]): string => JSON.stringify(addOns.toSorted());

  /** Sends only the changed fields, so that another desk's edit of a different field is kept. */
  async function save(): Promise<void> {
    const changed = detailFields.filter(
      (field) =>
        field !== 'extras' && field !== 'addOns' && (details[field] || null) !== original[field],
    );
    const patch: AttendeeEdit = Object.fromEntries(changed.map((field) => [field, details[field]]));
    if (sorted(details.addOns) !== sorted(original.addOns)) patch.addOns = details.addOns;
    const cells = Object.entries(columns).filter(
      ([header, text]) => text.trim() !== (cellOf(original.extras, header) ?? ''),
    );
    if (cells.length > 0) patch.columns = Object.fromEntries(cells);
    if (Object.keys(patch).length > 0) await call('desk.update', { id: original.id, patch });
    await registrar.closeDialog();
  }
</script>

<Form onsubmit={save}>
  <!-- In the wide dialog, three columns leave room for an e-mail address. -->
  <AttendeeFields bind:details --column-width="14.5rem" />
  <ColumnFields
    headers={[...Object.keys(original.extras), ...live.columns]}
    extras={original.extras}
    bind:columns
  />
  {#if live.fields.includes('addOns') && live.hubStores('notes')}<AddOnsField
      bind:addOns={details.addOns}
    />{/if}
  {#snippet actions()}
    <button type="button" onclick={() => registrar.closeDialog()}>{t('common.cancel')}</button>
    <button class="primary">{t('common.save')}</button>
  {/snippet}
</Form>
