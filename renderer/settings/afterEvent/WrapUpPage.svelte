<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { localSheet } from '../../print/localSheet';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import { savedFileMessage } from '../../ui/savedFileMessage';
  import Panel from '../Panel.svelte';
  import TotalsPanel from './TotalsPanel.svelte';

  const { toasts } = useFoyer();
</script>

{#snippet saveButton(label: string, save: () => Promise<string | null>)}
  <div>
    <button onclick={() => toasts.attempt(save(), savedFileMessage)}><FileDown />{label}</button>
  </div>
{/snippet}

<Panel title={t('report.title')} hint={t('report.hint')}>
  {@render saveButton(t('report.save'), () => call('print.report', { sheet: localSheet() }))}
</Panel>
<IfHubStores feature="totals"><TotalsPanel /></IfHubStores>
<Panel title={t('nextYear.title')} hint={t('nextYear.hint')}>
  {@render saveButton(t('nextYear.save'), () => call('export.setUp'))}
</Panel>
