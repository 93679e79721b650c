<script lang="ts">
  import { deskRoles } from '#shared/protocol/roles';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import { savedFile } from '../ui/savedFile';
  import HostFromBackup from './HostFromBackup.svelte';
  import Panel from './Panel.svelte';

  const { url }: { url: string } = $props();
  const { live, toasts } = useFoyer();
  const role = $derived(live.get('identity')?.role);
  let address = $derived(url);
  let code = $state('');
</script>

<Panel title={t('settings.station.hub')}>
  <Form
    onsubmit={() =>
      call('connection.move', { address }).then(() => toasts.say(t('settings.station.moved')))}
  >
    <Field label={t('settings.station.address')} hint={t('settings.station.addressHint')}>
      <input required bind:value={address} />
    </Field>
    {#snippet actions()}
      <button type="button" onclick={() => toasts.attempt(call('export.unsent'), savedFile)}>
        {t('settings.station.exportUnsent')}
      </button>
      <button>{t('settings.station.move')}</button>
    {/snippet}
  </Form>
  {#if live.get('connection')?.state !== 'online'}
    <Form
      onsubmit={() =>
        call('connection.rejoin', { code }).then(() => toasts.say(t('settings.station.rejoined')))}
    >
      <Field label={t('settings.station.rejoinCode')} hint={t('settings.station.rejoinHint')}>
        <input required bind:value={code} />
      </Field>
      {#snippet actions()}<button>{t('settings.station.rejoin')}</button>{/snippet}
    </Form>
  {/if}
  {#if role && deskRoles.includes(role)}<HostFromBackup />{/if}
</Panel>
