<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';

  const { live, toasts } = useFoyer();
  let isOpen = $state(false);
</script>

<div>
  <button onclick={() => (isOpen = true)}>
    <ArchiveRestore />{t('settings.station.host.open')}
  </button>
</div>

{#if isOpen}
  <Dialog title={t('settings.station.host.title')} onclose={() => (isOpen = false)}>
    <!-- A failure is a toast, because the event opens afresh even then, and this form is gone. -->
    <Form onsubmit={() => toasts.attempt(call('event.hostFromBackup'))}>
      <ul class="points">
        {#each ['organiser', 'kept', 'address'] as const as effect (effect)}
          <li>{t(`settings.station.host.${effect}`)}</li>
        {/each}
      </ul>
      <Notice tone="warn">
        {#if live.get('connection')?.state === 'online'}
          <strong>{t('settings.station.host.stillOnline')}</strong>
        {/if}
        {t('settings.station.host.onlyIfLost')}
      </Notice>
      {#snippet actions()}
        <button type="button" onclick={() => (isOpen = false)}>{t('common.cancel')}</button>
        <button class="primary">{t('settings.station.host.choose')}</button>
      {/snippet}
    </Form>
  </Dialog>
{/if}

<style>
  div {
    padding-top: 1rem;
    border-top: 1px solid var(--line);
  }
</style>
