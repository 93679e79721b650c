<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import PinInput from './PinInput.svelte';

  const { save, onclose }: { save(pin: string): Promise<unknown>; onclose?: () => void } = $props();
  let first = $state<string | null>(null);
  let pin = $state('');

  async function next(): Promise<void> {
    const [chosen, typed] = [first, pin];
    pin = '';
    first = chosen === null ? typed : null;
    if (chosen === null) return;
    if (chosen !== typed) throw new Error(t('app.pin.differ'));
    await save(typed);
    onclose?.();
  }
</script>

<Dialog title={t('app.pin.choose')} {onclose}>
  <Form onsubmit={next}>
    <p class="soft">{t('app.pin.chooseHint')}</p>
    <PinInput label={first === null ? t('app.pin.label') : t('app.pin.again')} bind:value={pin} />
    {#snippet actions()}<button class="primary grow">{t('app.pin.set')}</button>{/snippet}
  </Form>
</Dialog>
