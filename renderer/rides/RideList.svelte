<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Route from '@lucide/svelte/icons/route';
  import type { Ride } from '#shared/rides/ride';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { t } from '../ui/messages';
  import { savedFileMessage } from '../ui/savedFileMessage';
  import RideBooking from './RideBooking.svelte';
  import RideItem from './RideItem.svelte';

  const { live, toasts } = useFoyer();
  /** Rides that need a phone call sort first, and departed rides last. */
  const urgency = ({ state, departureTime }: Ride): number =>
    departureTime < live.now ? 2 : state === 'unknown' || state === 'requested' ? 0 : 1;
  let fetched = $state.raw<Ride[]>();
  const rides = $derived((fetched ?? []).toSorted((a, b) => urgency(a) - urgency(b)));

  $effect(() => {
    if (live.get('ridesRevision'))
      void toasts.attempt(call('rides.list').then((all) => (fetched = all)));
  });
</script>

<div class="rides">
  <section class="card padded stack scroll">
    <h2>{t('rides.title')}</h2>
    <RideBooking />
  </section>
  <section class="card padded stack tight scroll">
    <div class="row">
      <h2 class="grow">{t('rides.rides')}</h2>
      {#if live.isOrganiser && !live.session?.lock.locked && rides.length > 0}
        <button onclick={() => toasts.attempt(call('rides.export'), savedFileMessage)}>
          <Download />{t('rides.export')}
        </button>
      {/if}
    </div>
    {#if fetched?.length === 0}<EmptyState icon={Route} title={t('rides.noRides')} />{/if}
    <ul class="divided">
      {#each rides as ride (ride.id)}<li><RideItem {ride} /></li>{/each}
    </ul>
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
</style>
