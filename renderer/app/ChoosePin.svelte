<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import PinInput from './PinInput.svelte';
  import { text } from './text';

  const { save, onclose }: { save(pin: string): Promise<unknown>; onclose?: () => void } = $props();
  let first = $state<string | null>(null);
  let pin = $state('');

  async function next(): Promise<void> {
    const [chosen, typed] = [first, pin];
    pin = '';
    first = chosen === null ? typed : null;
    if (chosen === null) return;
    if (chosen !== typed) throw new Error(text.pin.differ);
    await save(typed);
    onclose?.();
  }
</script>

<Dialog title={text.pin.choose} {onclose}>
  <Form onsubmit={next}>
    <p class="soft">{text.pin.chooseHint}</p>
    <PinInput label={first === null ? text.pin.label : text.pin.again} bind:value={pin} />
    {#snippet actions()}<button class="primary grow">{text.pin.set}</button>{/snippet}
  </Form>
</Dialog>
