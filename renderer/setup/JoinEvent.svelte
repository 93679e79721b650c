<script lang="ts">
  import { call } from '../ui/bridge';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';

  const { onclose }: { onclose: () => void } = $props();
  const request = $state({ code: '', name: '' });
</script>

<Dialog title={t('setup.join')} {onclose}>
  <Form onsubmit={() => call('event.join', request)}>
    <Field label={t('setup.code')} hint={t('setup.codeHint')}>
      <input
        name="code"
        required
        placeholder={t('setup.codeExample')}
        bind:value={request.code}
        {@attach takeFocus}
      />
    </Field>
    <Field label={t('setup.stationName')} hint={t('setup.stationNameHint')}>
      <input
        name="name"
        required
        maxlength="60"
        placeholder={t('setup.stationExample')}
        bind:value={request.name}
      />
    </Field>
    {#snippet actions()}<button class="primary">{t('setup.joinNow')}</button>{/snippet}
  </Form>
</Dialog>
