<script lang="ts">
  import CloudDownload from '@lucide/svelte/icons/cloud-download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Users from '@lucide/svelte/icons/users';
  import { tally } from '#shared/counts/tallies';
  import { useFoyer } from '../ui/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { useDesk } from './deskState.svelte';
  import { text } from './text';

  const { news, importer } = useFoyer();
  const desk = useDesk();
  const { list } = desk;
  const connection = $derived(news.get('connection'));
  const isEventEmpty = $derived(tally(news.get('tallies') ?? {}, 'all') === 0);
  const mayImport = $derived(news.isOrganiser && !news.session?.lock.locked);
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
    <button onclick={() => desk.search(list.query, 'all')}>{text.showAll}</button>
  </EmptyState>
{:else}
  <EmptyState icon={SearchX} title={text.nobody(list.query)} hint={text.nobodyHint} />
{/if}
