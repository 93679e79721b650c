<script lang="ts">
  import { deskRoles } from '#shared/protocol/roles';
  import { call } from '../../../ui/bridge';
  import { useFoyer } from '../../../ui/context';
  import Field from '../../../ui/Field.svelte';
  import Form from '../../../ui/Form.svelte';
  import { t } from '../../../ui/messages';
  import { savedFileMessage } from '../../../ui/savedFileMessage';
  import LostHostChoices from './LostHostChoices.svelte';
  import Panel from '../../Panel.svelte';
  import RejoinForm from '../RejoinForm.svelte';

  const { url }: { url: string } = $props();
  const { live, toasts } = useFoyer();
  const role = $derived(live.get('identity')?.role);
  let address = $derived(url);
  const connection = $derived(live.get('connection'));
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
      <button type="button" onclick={() => toasts.attempt(call('export.unsent'), savedFileMessage)}>
        {t('settings.station.exportUnsent')}
      </button>
      <button>{t('settings.station.move')}</button>
    {/snippet}
  </Form>
  {#if connection?.state !== 'online' || connection.standIn}
    <RejoinForm hint={t('settings.station.rejoinHint')} />
  {/if}
  {#if role && deskRoles.includes(role)}<LostHostChoices />{/if}
</Panel>
