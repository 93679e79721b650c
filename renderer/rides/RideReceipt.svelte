<!-- One ride as its passenger sees it, with its live state. -->
<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import type { Snippet } from 'svelte';
  import { isHeld, isLive, type Ride } from '#shared/rides/ride';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import { passengerOf } from './passengerOf';
  import { adviceToPassenger } from './rideAdvice';
  import { rideTones } from './rideTones';

  interface Props {
    ride: Ride;
    /** Answers whether a possible repeat is wanted. */
    onanswer: (isWanted: boolean) => unknown;
    /** The buttons. */
    children: Snippet;
  }
  const { ride, onanswer, children }: Props = $props();
  const { live, toasts } = useFoyer();
  const advice = $derived(adviceToPassenger(ride));
</script>

<div class="receipt stack" role="status">
  <span class="tag {rideTones[ride.state]}">{t(`rides.state.${ride.state}`)}</span>
  {#if ride.state === 'booked'}
    <div>
      <p class="soft">{t('rides.confirmation')}</p>
      <p class="confirmation"><bdi class="selectable">{ride.confirmation}</bdi></p>
    </div>
  {/if}
  <div>
    <h3><bdi>{passengerOf(ride)}</bdi></h3>
    <p class="when">{live.format.dateAndTime(ride.departureTime)}</p>
    <p class="soft">
      <bdi>{[ride.company.name, ride.company.rate].filter(Boolean).join(' · ')}</bdi>
    </p>
    {#if ride.charge && isLive(ride)}<p class="soft">
        {t('rides.charge', { charge: ride.charge })}
      </p>{/if}
  </div>
  {#if isHeld(ride)}
    <p class="question">{t('rides.repeat.question')}</p>
    <div class="row wrap">
      <button onclick={() => onanswer(false)}>{t('rides.repeat.same')}</button>
      <button class="primary" onclick={() => onanswer(true)}>{t('rides.repeat.another')}</button>
    </div>
  {:else}
    {#if advice}<p>{advice}</p>{/if}
    <div class="row wrap">
      {#if isLive(ride)}
        <button onclick={() => toasts.attempt(call('print.rideSlip', ride.id))}>
          <Printer />{t('rides.printSlip')}
        </button>
      {/if}
      {@render children()}
    </div>
  {/if}
</div>

<style>
  .receipt {
    flex: 1;
    align-items: center;
    justify-content: center;
    text-align: center;
    overflow-wrap: anywhere;
  }

  .row {
    justify-content: center;
  }

  .tag {
    font-size: 1.125em;
  }

  h3,
  .when {
    font-size: 1.25em;
  }

  .question {
    padding: 0.75em 1em;
    font-weight: 570;
    background: var(--warn-wash);
    border-radius: var(--radius);
  }

  .confirmation {
    font-size: 3em;
    font-weight: 750;
    line-height: 1.1;
    letter-spacing: -0.02em;
  }
</style>
