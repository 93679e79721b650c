<!-- Asks where a backup goes when this computer already hosts its event. -->
<script lang="ts">
  import type { KnownEvent } from '#shared/screens/appState';
  import { call } from '../ui/bridge';
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';

  const { event, onclose }: { event: KnownEvent; onclose: () => void } = $props();
</script>

<Dialog title={t('setup.fromBackup')} {onclose}>
  <Form onsubmit={(choice) => call('event.restoreChosen', { inPlace: choice !== 'copy' })}>
    <p><strong>{t('setup.restore.known', { name: event.name })}</strong></p>
    <p>{t('settings.backups.restoreHint')}</p>
    <p class="soft">{t('setup.restore.copyHint')}</p>
    {#snippet actions()}
      <button value="copy">{t('setup.restore.copy')}</button>
      <button class="primary">{t('setup.restore.inPlace')}</button>
    {/snippet}
  </Form>
</Dialog>
