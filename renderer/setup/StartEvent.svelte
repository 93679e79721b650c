<script lang="ts">
  import type { EventDetails } from '#shared/settings/eventDetails';
  import { instantOf } from '#shared/time/clock';
  import { dayOf, systemTimeZone } from '#shared/time/eventTime';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import EventFields from './EventFields.svelte';

  const { onclose }: { onclose: () => void } = $props();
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
    await call('event.create', details);
    if (choice === 'import') await importer.choose();
    if (choice === 'connect') importer.connecting = { kind: 'pretix' };
  }
</script>

<Dialog title={t('setup.start')} {onclose}>
  <Form onsubmit={create}>
    <EventFields bind:details focus />
    {#snippet actions()}
      <button class="primary" value="import">{t('setup.importList')}</button>
      <button value="connect">{t('setup.connectShop')}</button>
      <button value="empty">{t('setup.beginEmpty')}</button>
    {/snippet}
  </Form>
</Dialog>
