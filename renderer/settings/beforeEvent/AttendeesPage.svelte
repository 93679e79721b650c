<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import GroupList from '../../importing/GroupList.svelte';
  import LastImport from '../../importing/LastImport.svelte';
  import ExportPeople from '../../people/ExportPeople.svelte';
  import WhoPicker from '../../people/WhoPicker.svelte';
  import SourcesPanel from '../../sources/SourcesPanel.svelte';
  import { useFoyer } from '../../ui/context';
  import { csvDelimiter } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import AttendancePanel from './AttendancePanel.svelte';
  import Panel from '../Panel.svelte';

  const { importer } = useFoyer();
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
  <WhoPicker>{#snippet children(people)}<ExportPeople {people} />{/snippet}</WhoPicker>
</Panel>
<AttendancePanel delimiter={csvDelimiter()} />
