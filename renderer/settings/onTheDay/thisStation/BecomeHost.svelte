<!-- A button that makes this desk the host, after a dialog that lists the consequences. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import PinInput from '../../../app/PinInput.svelte';
  import { useFoyer } from '../../../ui/context';
  import Dialog from '../../../ui/Dialog.svelte';
  import Form from '../../../ui/Form.svelte';
  import { t } from '../../../ui/messages';
  import Notice from '../../../ui/Notice.svelte';

  interface Props {
    /** The button's contents. */
    children: Snippet;
    primary?: boolean;
    title: string;
    effects: string[];
    warning?: string;
    confirm: string;
    asksPin?: boolean;
    onconfirm(input: { pin: string }): Promise<unknown>;
  }
  const { children, primary, title, effects, warning, confirm, asksPin, onconfirm }: Props =
    $props();
  const { live } = useFoyer();
  const lock = $derived(live.session?.lock);
  const connection = $derived(live.get('connection'));
  let step = $state<'explain' | 'pin' | null>(null);
  let pin = $state('');

  async function submit(): Promise<void> {
    if (step === 'explain' && asksPin && lock?.pinIsSet && !lock.locked) {
      step = 'pin';
      return;
    }
    await onconfirm({ pin }).finally(() => (pin = ''));
    step = null;
  }
</script>

<button class:primary onclick={() => (step = 'explain')}>{@render children()}</button>

{#if step}
  <Dialog title={step === 'pin' ? t('app.pin.enter') : title} onclose={() => (step = null)}>
    <Form onsubmit={submit}>
      {#if step === 'pin'}
        <PinInput label={t('app.pin.label')} bind:value={pin} />
      {:else}
        <ul class="points">
          {#each effects as effect (effect)}<li>{effect}</li>{/each}
        </ul>
        {#if warning}
          <Notice tone="warn">
            {#if connection?.state === 'online' && !connection.standIn}
              <strong>{t('settings.station.host.stillOnline')}</strong>
            {/if}
            {warning}
          </Notice>
        {/if}
      {/if}
      {#snippet actions()}
        <button type="button" onclick={() => (step = null)}>{t('common.cancel')}</button>
        <button class="primary">{confirm}</button>
      {/snippet}
    </Form>
  </Dialog>
{/if}
