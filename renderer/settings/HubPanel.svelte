<script lang="ts">
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { common } from '../ui/text';
  import Panel from './Panel.svelte';
  import { text as all } from './text';

  const text = all.station;
  const { url }: { url: string } = $props();
  const { live, toasts } = useFoyer();
  let address = $derived(url);
  let code = $state('');
</script>

<Panel title={text.hub}>
  <Form onsubmit={() => call('connection.move', { address }).then(() => toasts.say(text.moved))}>
    <Field label={text.address} hint={text.addressHint}>
      <input required bind:value={address} />
    </Field>
    {#snippet actions()}
      <button type="button" onclick={() => toasts.attempt(call('export.unsent'), common.savedFile)}>
        {text.exportUnsent}
      </button>
      <button>{text.move}</button>
    {/snippet}
  </Form>
  {#if live.get('connection')?.state !== 'online'}
    <Form
      onsubmit={() => call('connection.rejoin', { code }).then(() => toasts.say(text.rejoined))}
    >
      <Field label={text.rejoinCode} hint={text.rejoinHint}>
        <input required bind:value={code} />
      </Field>
      {#snippet actions()}<button>{text.rejoin}</button>{/snippet}
    </Form>
  {/if}
</Panel>
