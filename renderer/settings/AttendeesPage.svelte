<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { formatNumber } from '../ui/formats';
  import { common } from '../ui/text';
  import Panel from './Panel.svelte';
  import { text as all } from './text';

  const text = all.attendees;
  const { toasts, importer } = useFoyer();
  const formats = ['xlsx', 'csv', 'json'] as const;
  const delimiter = formatNumber(0.5).includes(',') ? ';' : ',';
</script>

<Panel title={text.import} hint={text.importHint}>
  <div class="row">
    <button class="primary" onclick={() => importer.choose()}><FileUp />{text.choose}</button><span
      class="soft"
    >
      {text.drop}
    </span>
  </div>
</Panel>
<Panel title={text.export} hint={text.exportHint}>
  <div class="row wrap">
    {#each formats as format (format)}
      <button
        onclick={() =>
          toasts.attempt(call('export.attendees', { format, delimiter }), common.savedFile)}
      >
        <Download />{text.formats[format]}
      </button>
    {/each}
  </div>
</Panel>
