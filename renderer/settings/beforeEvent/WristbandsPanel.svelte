<script lang="ts">
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import Panel from '../Panel.svelte';
  import { saveChoice } from '../saveChoice';

  const { live, toasts } = useFoyer();
  const { wristbands } = $derived(live.settings);
  let prefix = $state(live.settings.wristbands.prefix ?? '');
  const save = (change: Partial<typeof wristbands>): Promise<void> =>
    saveChoice({ section: 'wristbands', value: { ...wristbands, ...change } }, toasts);
</script>

<Panel title={t('wristbands.title')} hint={t('wristbands.hint')}>
  <Check
    label={t('wristbands.inUse')}
    checked={wristbands.inUse}
    onchange={(inUse) => toasts.attempt(save({ inUse }))}
  />
  {#if wristbands.inUse}
    <Form onsubmit={() => save({ prefix: prefix.trim() || null })} draft={{ prefix }}>
      <Field label={t('wristbands.prefix')} hint={t('wristbands.prefixHint')}>
        <input name="prefix" maxlength="100" spellcheck="false" bind:value={prefix} />
      </Field>
    </Form>
  {/if}
</Panel>
