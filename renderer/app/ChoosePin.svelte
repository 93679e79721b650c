<script lang="ts">
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import PinInput from './PinInput.svelte';

  interface Props {
    save(pins: { pin: string; oldPin?: string }): Promise<unknown>;
    onclose?: () => void;
  }
  const { save, onclose }: Props = $props();
  const { live } = useFoyer();
  let step = $state<'old' | 'label' | 'again'>(live.session?.lock.pinIsSet ? 'old' : 'label');
  let pin = $state('');
  let oldPin: string | undefined;
  let chosen = '';

  async function next(): Promise<void> {
    const typed = pin;
    pin = '';
    if (step === 'old') {
      await call('lock.checkPin', { pin: typed });
      [oldPin, step] = [typed, 'label'];
    } else if (step === 'label') {
      [chosen, step] = [typed, 'again'];
    } else {
      step = 'label';
      if (chosen !== typed) throw new Error(t('app.pin.differ'));
      await save({ pin: typed, oldPin });
      onclose?.();
    }
  }
</script>

<Dialog title={t(step === 'old' ? 'app.pin.enter' : 'app.pin.choose')} {onclose}>
  <Form onsubmit={next}>
    <p class="soft">{t(step === 'old' ? 'app.pin.oldHint' : 'app.pin.chooseHint')}</p>
    <PinInput label={t(`app.pin.${step}`)} bind:value={pin} />
    {#snippet actions()}
      <button class="primary grow">{t(step === 'old' ? 'app.pin.next' : 'app.pin.set')}</button>
    {/snippet}
  </Form>
</Dialog>
