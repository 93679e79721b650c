<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { ExportOptions } from '#shared/imports/importOptions';
  import type { Order, Selection } from '#shared/screens/selection';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { csvDelimiter } from '../ui/formats';
  import IfHubStores from '../ui/IfHubStores.svelte';
  import { t } from '../ui/messages';
  import { savedFileMessage } from '../ui/savedFileMessage';
  import OrderField from './OrderField.svelte';

  const { people }: { people: Selection | null } = $props();
  const { live, toasts } = useFoyer();
  const formats = ['xlsx', 'csv', 'json'] as const;
  let order = $state.raw<Order | null>(null);

  function save(format: ExportOptions['format']): void {
    const only = people || order ? { people, order } : undefined;
    void toasts.attempt(
      call('export.attendees', { format, delimiter: csvDelimiter(), only }),
      savedFileMessage,
    );
  }
</script>

<IfHubStores feature="chosenExport"><OrderField bind:order /></IfHubStores>
{#if !people || live.hubStores('chosenExport')}
  <div class="row wrap">
    {#each formats as format (format)}
      <button onclick={() => save(format)}>
        <Download />{t(`settings.attendees.format.${format}`)}
      </button>
    {/each}
  </div>
{/if}
