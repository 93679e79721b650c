<script lang="ts">
  import { onMount } from 'svelte';
  import { second } from '#shared/time/clock';
  import { call } from '../ui/bridge';
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import { whenIdle } from '../ui/idle';
  import { t } from '../ui/messages';
  import PinInput from './PinInput.svelte';

  const { onclose }: { onclose: () => void } = $props();
  let pin = $state('');

  // Closes by itself, so that the next attendee does not find the PIN dialog open.
  onMount(() => whenIdle(30 * second, onclose));

  async function unlock(): Promise<void> {
    await call('lock.enter', { pin }).finally(() => (pin = ''));
    onclose();
  }
</script>

<Dialog title={t('app.pin.enter')} {onclose}>
  <Form onsubmit={unlock}>
    <PinInput label={t('app.pin.label')} bind:value={pin} />
    {#snippet actions()}<button class="primary grow">{t('app.pin.unlock')}</button>{/snippet}
  </Form>
</Dialog>
