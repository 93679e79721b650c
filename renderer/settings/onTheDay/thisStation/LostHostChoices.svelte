<!-- The two ways to replace a lost host without a standby: from a backup, or from this desk's replica. -->
<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import LifeBuoy from '@lucide/svelte/icons/life-buoy';
  import { call } from '../../../ui/bridge';
  import { useFoyer } from '../../../ui/context';
  import { t } from '../../../ui/messages';
  import BecomeHost from './BecomeHost.svelte';

  const { live, toasts } = useFoyer();
  const shared = {
    title: t('settings.station.host.title'),
    warning: t('settings.station.host.onlyIfLost'),
  };
</script>

<div class="row wrap">
  <!-- A failure shows as a toast, because even a failed restore reopens the event and unmounts this form. -->
  <BecomeHost
    {...shared}
    effects={(['organiser', 'kept', 'address'] as const).map((effect) =>
      t(`settings.station.host.${effect}`),
    )}
    confirm={t('settings.station.host.choose')}
    onconfirm={() => toasts.attempt(call('event.hostFromBackup'))}
  >
    <ArchiveRestore />{t('settings.station.host.open')}
  </BecomeHost>
  {#if !live.session?.standby}
    <BecomeHost
      {...shared}
      effects={[
        t('settings.station.host.organiser'),
        t('settings.station.fromCopy.missing'),
        t('settings.station.fromCopy.codes'),
      ]}
      confirm={t('settings.station.fromCopy.confirm')}
      asksPin
      onconfirm={(input) => call('event.hostFromCopy', input)}
    >
      <LifeBuoy />{t('settings.station.fromCopy.open')}
    </BecomeHost>
  {/if}
</div>
