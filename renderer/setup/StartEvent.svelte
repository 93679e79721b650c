<script lang="ts">
  import type { EventDetails } from '#shared/settings/eventDetails';
  import { startingOn, type SetUp } from '#shared/settings/setUp';
  import { instantOf } from '#shared/time/clock';
  import { dayOf, systemTimeZone } from '#shared/time/eventTime';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import CopySetUp from './CopySetUp.svelte';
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

  let copied: Promise<SetUp | undefined> | undefined;

  async function copy(reading: Promise<SetUp | undefined>): Promise<void> {
    copied = reading;
    const { event } = (await reading) ?? {};
    if (!event) return;
    details.venue ||= event.venue;
    if (details.timeZone === timeZone) details.timeZone = event.timeZone;
  }

  async function create(choice: string): Promise<void> {
    // Read first, since creating the event closes this dialog.
    const list = file;
    const setUp = await copied;
    const { firstDay, lastDay } = details;
    const usualEnd = setUp && firstDay ? startingOn(setUp.event, firstDay).lastDay : null;
    await call('event.create', { ...details, lastDay: lastDay ?? usualEnd, setUp });
    if (choice === 'import') await (list ? importer.drop(list) : importer.choose());
    if (choice === 'connect') importer.connecting = { kind: 'pretix' };
  }
</script>

<Dialog title={t('setup.start')} {onclose}>
  <Form onsubmit={create}>
    {#if file}<Notice tone="info">{t('setup.dropped', { file: file.name })}</Notice>{/if}
    <EventFields bind:details focus />
    <CopySetUp onchange={copy} />
    {#snippet actions()}
      <button class="primary" value="import">{t('setup.importList')}</button>
      {#if !file}<button value="connect">{t('setup.connectShop')}</button>
        <button value="empty">{t('setup.beginEmpty')}</button>{/if}
    {/snippet}
  </Form>
</Dialog>
