<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Route from '@lucide/svelte/icons/route';
  import type { RidePage } from '#shared/screens/rides';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { t } from '../ui/messages';
  import { savedFileMessage } from '../ui/savedFileMessage';
  import RideBooking from './RideBooking.svelte';
  import RideItem from './RideItem.svelte';

  const { live, toasts } = useFoyer();
  const pageSize = 40;
  let query = $state('');
  let limit = $state(pageSize);
  let page = $state.raw<RidePage>();

  function find(text: string): void {
    [query, limit] = [text, pageSize];
  }

  // Reads the time too, so that a ride which has left moves down.
  $effect(() => {
    if (live.get('ridesRevision') && live.now)
      void toasts.attempt(call('rides.list', { query, limit }).then((found) => (page = found)));
  });
</script>

<div class="rides">
  <section class="card padded stack scroll">
    <h2>{t('rides.title')}</h2>
    <RideBooking onpassenger={find} />
  </section>
  <section class="card padded stack tight scroll">
    <div class="row">
      <h2>{t('rides.rides')}</h2>
      <input
        class="grow"
        type="search"
        dir="auto"
        maxlength="200"
        aria-label={t('rides.search')}
        placeholder={t('rides.search')}
        bind:value={() => query, find}
      />
      {#if live.isOrganiser && !live.session?.lock.locked && live.get('hasRides')}
        <button onclick={() => toasts.attempt(call('rides.export'), savedFileMessage)}>
          <Download />{t('rides.export')}
        </button>
      {/if}
    </div>
    {#if page?.total === 0}<EmptyState
        icon={Route}
        title={t(query ? 'rides.noneFound' : 'rides.noRides')}
      />{/if}
    <ul class="divided">
      {#each page?.entries ?? [] as entry (entry.ride.id)}<li><RideItem {entry} /></li>{/each}
    </ul>
    {#if page && page.total > limit}<button onclick={() => (limit += pageSize)}>
        {t('rides.showMore', { count: page.total - limit })}
      </button>{/if}
  </section>
</div>

<style>
  .rides {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 34rem) minmax(20rem, 1fr);
    gap: 1rem;
    min-height: 0;
    padding: 1rem;
  }

  @media (orientation: portrait) {
    .rides {
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    }
  }
</style>
