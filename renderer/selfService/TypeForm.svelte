<script lang="ts">
  import { demoTicket } from '#shared/screens/demoTicket';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';

  const { onsubmit }: { onsubmit: (typed: string) => unknown } = $props();
  const { live } = useFoyer();
  let typed = $state('');
</script>

<div>
  <Form onsubmit={() => onsubmit(typed)}>
    <Field
      label={t(
        live.settings.selfService.byEmail === false
          ? 'selfService.typeCodeLabel'
          : 'selfService.typeLabel',
      )}
      hint={live.session?.demoNetwork
        ? t('selfService.demoHint', { code: demoTicket.code })
        : undefined}
    >
      <input required maxlength="200" dir="ltr" bind:value={typed} {@attach takeFocus} />
    </Field>
    {#snippet actions()}<button class="primary grow">{t('selfService.checkIn')}</button>{/snippet}
  </Form>
</div>

<style>
  div {
    font-size: 1.625rem;
  }
  input,
  button {
    height: 4rem;
  }
  button {
    font-size: 1.375rem;
  }
</style>
