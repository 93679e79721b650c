<!-- What this person still needs from the desk: to pay, or a wristband. -->
<script lang="ts">
  import Banknote from '@lucide/svelte/icons/banknote';
  import Watch from '@lucide/svelte/icons/watch';
  import type { Attendee } from '#shared/attendees/attendee';
  import { wristbandsOf } from '#shared/attendees/deskCodes';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import { mayPay } from '../payments/mayPay';
  import { useRegistrar } from '../registrarState.svelte';

  const { attendee }: { attendee: Attendee } = $props();
  const { live } = useFoyer();
  const registrar = useRegistrar();
  const isPending = $derived(attendee.status === 'pending');
  const owesPayment = $derived(
    mayPay(attendee, live.settings) && (isPending || attendee.source === 'walk-in'),
  );
  const lacksWristband = $derived(
    live.settings.wristbands.inUse &&
      attendee.status === 'valid' &&
      wristbandsOf(attendee).length === 0,
  );
</script>

{#if owesPayment || lacksWristband}
  <div class="row tight wrap">
    {#if owesPayment}
      <button
        class="grow"
        class:primary={isPending}
        onclick={() => (registrar.dialog = { kind: 'pay', attendee })}
      >
        <Banknote />{t('payments.paidHere')}
      </button>
    {/if}
    {#if lacksWristband}
      <button class="grow" onclick={() => (registrar.dialog = { kind: 'wristband', attendee })}>
        <Watch />{t('wristbands.give')}
      </button>
    {/if}
  </div>
{/if}

<style>
  div {
    flex: none;
  }
  button {
    flex-basis: auto;
  }
</style>
