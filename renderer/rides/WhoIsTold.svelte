<!-- Says, before a change or a cancellation, whether Foyer tells the company or the desk has to call. -->
<script lang="ts">
  import type { Ride } from '#shared/rides/ride';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import { contactOf } from './contactOf';

  const { ride }: { ride: Ride } = $props();
  const { live } = useFoyer();
  const listing = $derived(
    live.settings.transportCompanies.find(({ id }) => id === ride.companyId),
  );
</script>

{#if ['sending', 'unknown', 'requested', 'booked'].includes(ride.state)}
  <Notice tone="info">
    {listing?.canBeTold && ride.state !== 'unknown'
      ? t('rides.willBeTold', { company: ride.company.name })
      : t('rides.needsCall', { contact: contactOf(ride.company) })}
  </Notice>
{/if}
