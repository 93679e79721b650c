<script lang="ts">
  import type { ImportReport } from '#shared/imports/importReport';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';

  const { report }: { report: ImportReport } = $props();
  const { importer } = useFoyer();
</script>

<Notice tone={importer.choices.missing === 'cancel' ? 'warn' : 'info'}>
  <div class="stack tight">
    <p>{t('importing.missingQuestion', { count: report.counts.missing })}</p>
    <Check
      label={t('importing.cancelMissing', { count: report.counts.missing })}
      checked={importer.choices.missing === 'cancel'}
      onchange={(cancels) => importer.revise({ missing: cancels ? 'cancel' : 'keep' })}
    />
  </div>
</Notice>
