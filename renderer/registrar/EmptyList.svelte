<script lang="ts">
  import CloudDownload from '@lucide/svelte/icons/cloud-download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Users from '@lucide/svelte/icons/users';
  import { tally } from '#shared/counts/tallies';
  import { useFoyer } from '../ui/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { useRegistrar } from './registrarState.svelte';
  import { text } from './text';

  const { live, importer } = useFoyer();
  const registrar = useRegistrar();
  const { list } = registrar;
  const connection = $derived(live.get('connection'));
  const isEventEmpty = $derived(tally(live.get('tallies') ?? {}, 'all') === 0);
  const mayImport = $derived(live.isOrganiser && !live.session?.lock.locked);
</script>

{#if isEventEmpty && (!connection?.lastContactAt || connection.catchingUp !== null)}
  <EmptyState icon={CloudDownload} title={text.loading} hint={connection?.reason ?? undefined} />
{:else if isEventEmpty && !list.query}
  <EmptyState
    icon={Users}
    title={text.empty}
    hint={mayImport ? text.emptyHint : text.emptyHintAtDesk}
  >
    {#if mayImport}<button class="primary" onclick={() => importer.choose()}>
        <FileUp />{text.importList}
      </button>{/if}
  </EmptyState>
{:else if list.filter !== 'all'}
  <EmptyState icon={SearchX} title={text.nobodyUnder(text.filters[list.filter])}>
    <button onclick={() => registrar.search(list.query, 'all')}>{text.showAll}</button>
  </EmptyState>
{:else}
  <EmptyState icon={SearchX} title={text.nobody(list.query)} hint={text.nobodyHint} />
{/if}
