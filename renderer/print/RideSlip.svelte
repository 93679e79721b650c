<script lang="ts">
  import type { Millimetres } from '#shared/badges/badgeDesign';
  import type { Ride } from '#shared/rides/ride';
  import type { EventDetails } from '#shared/settings/eventDetails';
  import { passengerOf } from '../rides/passengerOf';
  import { Formats } from '../ui/formats';
  import { t } from '../ui/messages';

  const { ride, event, size }: { ride: Ride; event: EventDetails; size: Millimetres } = $props();
  const { company } = $derived(ride);
</script>

<article style:width="{size.width}mm" style:height="{size.height}mm">
  <div>
    <section data-fit>
      <p>{event.name}</p>
      <h1>{ride.state === 'booked' ? ride.confirmation : t(`rides.state.${ride.state}`)}</h1>
      <p><strong><bdi>{passengerOf(ride)}</bdi></strong></p>
      <p><strong>{new Formats(event.timeZone).dateAndTime(ride.departureTime)}</strong></p>
      <p>{[company.name, company.rate, company.phone].filter(Boolean).join(' · ')}</p>
    </section>
  </div>
</article>

<style>
  article {
    box-sizing: border-box;
    padding: 4mm;
    font-family: 'Inter Variable', system-ui, sans-serif;
  }
  div {
    display: flex;
    flex-direction: column;
    justify-content: center;
    height: 100%;
  }
  section {
    flex: none;
    font-size: calc(5mm * var(--fit, 1));
    line-height: 1.4;
  }
  h1 {
    margin: 0.1em 0;
    font-size: 2.2em;
  }
  p {
    margin: 0;
  }
</style>
