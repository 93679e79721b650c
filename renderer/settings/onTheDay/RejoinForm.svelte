<script lang="ts">
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';

  const { hint }: { hint: string } = $props();
  const { toasts } = useFoyer();
  let code = $state('');
</script>

<Form
  onsubmit={() =>
    call('connection.rejoin', { code }).then(() => toasts.say(t('settings.station.rejoined')))}
>
  <Field label={t('settings.station.rejoinCode')} {hint}>
    <input required bind:value={code} />
  </Field>
  {#snippet actions()}<button>{t('settings.station.rejoin')}</button>{/snippet}
</Form>
