<script lang="ts">
  import type { Attendee } from '#shared/attendees/attendee';
  import { call } from '../../ui/bridge';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import { useRegistrar } from '../registrarState.svelte';

  const { attendee }: { attendee: Attendee } = $props();
  const registrar = useRegistrar();
  let text = $state('');

  async function save(): Promise<void> {
    await call('desk.note', { id: attendee.id, noteId: crypto.randomUUID(), text });
    await registrar.closeDialog();
  }
</script>

<Form onsubmit={save}>
  <Field
    label={t('registrar.note.about', { name: attendee.name ?? t('common.noName') })}
    hint={t('registrar.note.hint')}
  >
    <input name="text" required maxlength="500" dir="auto" bind:value={text} {@attach takeFocus} />
  </Field>
</Form>
