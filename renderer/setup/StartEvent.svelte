<script lang="ts">
  import type { EventDetails } from '#shared/settings/eventDetails';
  import { instantOf } from '#shared/time/clock';
  import { dayOf, systemTimeZone } from '#shared/time/eventTime';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import EventFields from './EventFields.svelte';
  import { text } from './text';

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
  }
</script>

<Dialog title={text.start} {onclose}>
  <Form onsubmit={create}>
    <EventFields bind:details focus />
    {#snippet actions()}
      <button class="primary" value="import">{text.importList}</button>
      <button value="empty">{text.beginEmpty}</button>
    {/snippet}
  </Form>
</Dialog>
