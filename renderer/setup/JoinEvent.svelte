<script lang="ts">
  import { call } from '../ui/bridge';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import { text } from './text';

  const { onclose }: { onclose: () => void } = $props();
  const request = $state({ code: '', name: '' });
</script>

<Dialog title={text.join} {onclose}>
  <Form onsubmit={() => call('event.join', request)}>
    <Field label={text.code} hint={text.codeHint}>
      <input
        name="code"
        required
        placeholder={text.codeExample}
        bind:value={request.code}
        {@attach takeFocus}
      />
    </Field>
    <Field label={text.stationName} hint={text.stationNameHint}>
      <input
        name="name"
        required
        maxlength="60"
        placeholder={text.stationExample}
        bind:value={request.name}
      />
    </Field>
    {#snippet actions()}<button class="primary">{text.joinNow}</button>{/snippet}
  </Form>
</Dialog>
