<script lang="ts">
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import { savedFileMessage } from '../../ui/savedFileMessage';
  import Panel from '../Panel.svelte';
  import RejoinForm from './RejoinForm.svelte';

  const { live, toasts } = useFoyer();
</script>

<Panel
  title={t('settings.backups.save')}
  hint={t('settings.backups.hint', { folder: live.session?.folder ?? '' })}
>
  <div>
    <button class="primary" onclick={() => toasts.attempt(call('backup.save'), savedFileMessage)}>
      {t('settings.backups.save')}
    </button>
  </div>
</Panel>
<Panel title={t('settings.backups.restoreTitle')} hint={t('settings.backups.restoreHint')}>
  <div>
    <button
      onclick={() =>
        toasts.attempt(
          call('backup.restore'),
          (name) => name && t('settings.backups.restored', { name }),
        )}
    >
      {t('settings.backups.restore')}
    </button>
  </div>
</Panel>

{#if !live.session?.demoNetwork}
  <Panel title={t('settings.backups.otherHost')} hint={t('settings.backups.otherHostHint')}>
    <RejoinForm hint={t('settings.backups.otherHostCode')} />
  </Panel>
{/if}
