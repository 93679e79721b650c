<!-- The ride form, and after booking, the ride's live status. -->
<script lang="ts">
  import CarTaxiFront from '@lucide/svelte/icons/car-taxi-front';
  import Printer from '@lucide/svelte/icons/printer';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { t } from '../ui/messages';
  import { passengerOf } from './passengerOf';
  import RideForm from './RideForm.svelte';
  import { rideTones } from './rideTones';

  const { ondone }: { ondone?: () => void } = $props();
  const { live, toasts } = useFoyer();
  let hasBooked = $state(false);
  const ride = $derived(hasBooked ? live.get('ownRide') : null);
</script>

{#if ride}
  <div class="receipt stack" role="status">
    <span class="tag {rideTones[ride.state]}">{t(`rides.state.${ride.state}`)}</span>
    {#if ride.state === 'booked'}
      <div>
        <p class="soft">{t('rides.confirmation')}</p>
        <p class="confirmation selectable">{ride.confirmation}</p>
      </div>
    {/if}
    <div>
      <h3><bdi>{passengerOf(ride)}</bdi></h3>
      <p>{live.format.dateAndTime(ride.departureTime)}</p>
      <p class="soft">{[ride.company.name, ride.company.rate].filter(Boolean).join(' · ')}</p>
      {#if ride.charge}<p class="soft">{t('rides.charge', { charge: ride.charge })}</p>{/if}
    </div>
    <p>
      {#if ride.state !== 'booked' && ride.state !== 'cancelled'}{t(
          `rides.passengerAdvice.${ride.state}`,
        )}{/if}
    </p>
    <div class="row">
      <button onclick={() => toasts.attempt(call('print.rideSlip', ride.id))}>
        <Printer />{t('rides.printSlip')}
      </button>
      <button class="primary" onclick={ondone ?? (() => (hasBooked = false))}>
        {ondone ? t('rides.done') : t('rides.another')}
      </button>
    </div>
  </div>
{:else if live.settings.transportCompanies.length === 0}
  <EmptyState icon={CarTaxiFront} title={t('rides.none')} hint={t('rides.noneHint')} />
{:else}
  <RideForm onbooked={() => (hasBooked = true)} />
{/if}

<style>
  .receipt {
    flex: 1;
    align-items: center;
    justify-content: center;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .tag {
    font-size: 1.125em;
  }
  h3 {
    font-size: 1.25em;
  }
  .confirmation {
    font-size: 3em;
    font-weight: 750;
    line-height: 1.1;
    letter-spacing: -0.02em;
  }
</style>
