<script lang="ts">
  import { untrack } from 'svelte';
  import { detailFields, detailsOf, type Attendee } from '#shared/attendees/attendee';
  import { call } from '../../ui/bridge';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import AttendeeFields from './AttendeeFields.svelte';
  import { useRegistrar } from '../registrarState.svelte';

  const { attendee }: { attendee: Attendee } = $props();
  const registrar = useRegistrar();
  const original = untrack(() => attendee);
  let details = $state(detailsOf(original));

  /** Sends only the changed fields, so that another desk's edit of a different field is kept. */
  async function save(): Promise<void> {
    const changed = detailFields.filter(
      (field) =>
        field !== 'extras' && field !== 'addOns' && (details[field] || null) !== original[field],
    );
    const patch = Object.fromEntries(changed.map((field) => [field, details[field]]));
    if (changed.length > 0) await call('desk.update', { id: original.id, patch });
    await registrar.closeDialog();
  }
</script>

<Form onsubmit={save}>
  <AttendeeFields bind:details />
  {#snippet actions()}
    <button type="button" onclick={() => registrar.closeDialog()}>{t('common.cancel')}</button>
    <button class="primary">{t('common.save')}</button>
  {/snippet}
</Form>
