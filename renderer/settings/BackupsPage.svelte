<script lang="ts">
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { common } from '../ui/text';
  import Panel from './Panel.svelte';
  import { text as all } from './text';

  const text = all.backups;
  const { live, toasts } = useFoyer();
</script>

<Panel title={text.save} hint={text.hint(live.session?.folder ?? '')}>
  <div>
    <button class="primary" onclick={() => toasts.attempt(call('backup.save'), common.savedFile)}>
      {text.save}
    </button>
  </div>
</Panel>
<Panel title={text.restoreTitle} hint={text.restoreHint}>
  <div>
    <button onclick={() => toasts.attempt(call('backup.restore'), text.restored)}>
      {text.restore}
    </button>
  </div>
</Panel>
