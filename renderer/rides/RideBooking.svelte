<!-- The desk's ride form, and after booking, the ride's live status. -->
<script lang="ts">
  import CarTaxiFront from '@lucide/svelte/icons/car-taxi-front';
  import { onMount } from 'svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { t } from '../ui/messages';
  import { RideDraft } from './rideDraft.svelte';
  import RideForm from './RideForm.svelte';
  import RideReceipt from './RideReceipt.svelte';

  const { onpassenger }: { onpassenger: (name: string) => void } = $props();
  const { live, toasts } = useFoyer();

  let draft = $state.raw(new RideDraft(live));
  let hasBooked = $state(false);
  const ride = $derived(hasBooked ? live.get('ownRide') : null);

  function startAgain(): void {
    [draft, hasBooked] = [new RideDraft(live), false];
    onpassenger('');
  }

  // A notification gives the hub's reason, and the form comes back as it was filled in.
  onMount(() =>
    live.on('refusal', ({ subjectId, ride: refused }) => {
      if (subjectId === draft.id && refused)
        [draft, hasBooked] = [new RideDraft(live, refused), false];
    }),
  );
</script>

{#if ride}
  <RideReceipt
    {ride}
    onanswer={(isWanted) => toasts.attempt(call(isWanted ? 'rides.keep' : 'rides.cancel', ride.id))}
  >
    <button class="primary" onclick={startAgain}>{t('rides.another')}</button>
  </RideReceipt>
{:else if live.settings.transportCompanies.length === 0}
  <EmptyState icon={CarTaxiFront} title={t('rides.none')} hint={t('rides.noneHint')} />
{:else}
  <RideForm bind:draft {onpassenger} onbooked={() => (hasBooked = true)} />
{/if}
