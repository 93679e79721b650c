<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import Form from '../../ui/Form.svelte';
  import { csvDelimiter } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import { savedFileMessage } from '../../ui/savedFileMessage';
  import Panel from '../Panel.svelte';
  import { saveChoice } from '../saveChoice';

  const { live, toasts } = useFoyer();
  const totals = $state({ ...live.settings.totals });
  const save = (format: 'csv' | 'xlsx'): unknown =>
    toasts.attempt(call('export.totals', { format, delimiter: csvDelimiter() }), savedFileMessage);
</script>

<Panel title={t('totals.title')} hint={t('totals.hint')}>
  <Form draft={totals} onsubmit={() => saveChoice({ section: 'totals', value: totals }, toasts)}>
    <Field label={t('totals.dayEndsAt')} hint={t('totals.dayEndsAtHint')}>
      <input
        name="dayEndsAt"
        type="time"
        bind:value={() => totals.dayEndsAt, (time) => (totals.dayEndsAt = time || null)}
      />
    </Field>
    {#snippet actions()}
      {#each ['xlsx', 'csv'] as const as format (format)}
        <button type="button" onclick={() => save(format)}>
          <Download />{t(`settings.attendance.format.${format}`)}
        </button>
      {/each}
      <span class="grow"></span>
      <button class="primary">{t('common.save')}</button>
    {/snippet}
  </Form>
</Panel>

<style>
  input {
    width: 10rem;
  }
</style>
