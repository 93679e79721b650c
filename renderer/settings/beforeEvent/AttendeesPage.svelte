<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import GroupList from '../../importing/GroupList.svelte';
  import LastImport from '../../importing/LastImport.svelte';
  import SourcesPanel from '../../sources/SourcesPanel.svelte';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import { formatNumber } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import { savedFileMessage } from '../../ui/savedFileMessage';
  import AttendancePanel from './AttendancePanel.svelte';
  import Panel from '../Panel.svelte';

  const { toasts, importer } = useFoyer();
  const formats = ['xlsx', 'csv', 'json'] as const;
  const delimiter = formatNumber(0.5).includes(',') ? ';' : ',';
</script>

<Panel title={t('settings.attendees.import')} hint={t('settings.attendees.importHint')}>
  <div class="row">
    <button class="primary" onclick={() => importer.choose()}>
      <FileUp />{t('settings.attendees.choose')}
    </button><span class="soft">
      {t('settings.attendees.drop')}
    </span>
  </div>
  <GroupList />
  <LastImport />
</Panel>
<SourcesPanel />
<Panel title={t('settings.attendees.export')} hint={t('settings.attendees.exportHint')}>
  <div class="row wrap">
    {#each formats as format (format)}
      <button
        onclick={() =>
          toasts.attempt(call('export.attendees', { format, delimiter }), savedFileMessage)}
      >
        <Download />{t(`settings.attendees.format.${format}`)}
      </button>
    {/each}
  </div>
</Panel>
<AttendancePanel {delimiter} />
