<script lang="ts">
  import type { EventDetails } from '#shared/settings/eventDetails';
  import { instantOf } from '#shared/time/clock';
  import { dayOf, systemTimeZone } from '#shared/time/eventTime';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import EventFields from './EventFields.svelte';

  /** `file` is a list that was dropped on the window. */
  const { file, onclose }: { file?: File; onclose: () => void } = $props();
  const { importer } = useFoyer();
  const timeZone = systemTimeZone();
  let details = $state<EventDetails>({
    name: '',
    firstDay: dayOf(instantOf(Date.now()), timeZone),
    lastDay: null,
    timeZone,
    venue: null,
  });

  async function create(choice: string): Promise<void> {
    // Read first, since creating the event closes this dialog.
    const list = file;
    await call('event.create', details);
    if (choice === 'import') await (list ? importer.drop(list) : importer.choose());
    if (choice === 'connect') importer.connecting = { kind: 'pretix' };
  }
</script>

<Dialog title={t('setup.start')} {onclose}>
  <Form onsubmit={create}>
    {#if file}<Notice tone="info">{t('setup.dropped', { file: file.name })}</Notice>{/if}
    <EventFields bind:details focus />
    {#snippet actions()}
      <button class="primary" value="import">{t('setup.importList')}</button>
      {#if !file}<button value="connect">{t('setup.connectShop')}</button>
        <button value="empty">{t('setup.beginEmpty')}</button>{/if}
    {/snippet}
  </Form>
</Dialog>
