<script lang="ts">
  import CloudDownload from '@lucide/svelte/icons/cloud-download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Users from '@lucide/svelte/icons/users';
  import { tally } from '#shared/counts/tallies';
  import { useFoyer } from '../../ui/context';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { format, t } from '../../ui/messages';
  import { useRegistrar } from '../registrarState.svelte';

  const { live, importer } = useFoyer();
  const registrar = useRegistrar();
  const { query, filter, having } = $derived(registrar.search);
  const connection = $derived(live.get('connection'));
  const isEventEmpty = $derived(tally(live.tallies, 'all') === 0);
  const mayImport = $derived(live.isOrganiser && !live.session?.lock.locked);
</script>

<!-- While the list is still syncing, "nobody matches" could be wrong. -->
{#if (isEventEmpty && !connection?.lastContactAt) || (connection && connection.catchingUp !== null && (isEventEmpty || connection.state === 'online'))}
  <EmptyState
    icon={CloudDownload}
    title={t('registrar.list.loading')}
    hint={format(connection?.reasonMessage, connection?.reason)}
  />
{:else if isEventEmpty && !query}
  <EmptyState
    icon={Users}
    title={t('registrar.list.empty')}
    hint={mayImport ? t('registrar.list.emptyHint') : t('registrar.list.emptyHintAtDesk')}
  >
    {#if mayImport}<button class="primary" onclick={() => importer.choose()}>
        <FileUp />{t('registrar.list.import')}
      </button>{/if}
  </EmptyState>
{:else if having.length > 0}
  <EmptyState icon={SearchX} title={t('registrar.list.noneWithValues')}>
    <button
      onclick={() => registrar.send({ type: 'search', change: { filter: 'all', having: [] } })}
    >
      {t('registrar.list.showAll')}
    </button>
  </EmptyState>
{:else if filter !== 'all'}
  <EmptyState
    icon={SearchX}
    title={t('registrar.list.noneUnderFilter', { filter: t(`registrar.filter.${filter}`) })}
  >
    <button onclick={() => registrar.send({ type: 'search', change: { filter: 'all' } })}>
      {t('registrar.list.showAll')}
    </button>
  </EmptyState>
{:else}
  <EmptyState
    icon={SearchX}
    title={t('registrar.list.noMatch', { query })}
    hint={t('registrar.list.noMatchHint')}
  />
{/if}
