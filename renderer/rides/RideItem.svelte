<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { isLive, type Ride } from '#shared/rides/ride';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import { common } from '../ui/text';
  import TwoTapButton from '../ui/TwoTapButton.svelte';
  import { text } from './text';

  const { ride }: { ride: Ride } = $props();
  const { live, toasts } = useFoyer();
  const advice = $derived(text.forStaff(ride));
  let confirmation = $state<string | null>(null);

  async function confirm(): Promise<void> {
    await call('rides.confirm', { id: ride.id, confirmation: confirmation ?? '' });
    confirmation = null;
  }
</script>

<div class="stack tight">
  <div class="row tight">
    <div class="grow">
      <p class="row wrap tight">
        <strong class="clip"><bdi>{ride.passengerName}</bdi></strong>
        <span class="tag {text.tones[ride.state]}">{text.states[ride.state]}</span>
        <span class="selectable">{ride.confirmation}</span>
      </p>
      <p class="soft small">{live.format.dateAndTime(ride.departureTime)} · {ride.company.name}</p>
    </div>
    {#if isLive(ride)}
      <button
        class="quiet icon"
        aria-label={text.printSlip}
        title={text.printSlip}
        onclick={() => toasts.attempt(call('print.rideSlip', ride.id))}
      >
        <Printer />
      </button>
      <TwoTapButton
        label={text.cancelRide}
        sure={text.reallyCancel}
        onconfirm={() => toasts.attempt(call('rides.cancel', ride.id))}
      />
    {/if}
  </div>
  {#if advice}
    <div class="row">
      <p class="grow small selectable">{advice}</p>
      {#if (ride.state === 'requested' || ride.state === 'unknown') && confirmation === null}
        <button onclick={() => (confirmation = '')}>{text.enterConfirmation}</button>
      {/if}
    </div>
  {/if}
  {#if confirmation !== null}
    <Form onsubmit={confirm}>
      <Field label={text.confirmation}>
        <input
          name="confirmation"
          required
          maxlength="100"
          bind:value={confirmation}
          {@attach takeFocus}
        />
      </Field>
      {#snippet actions()}
        <button type="button" onclick={() => (confirmation = null)}>{common.cancel}</button>
        <button class="primary">{common.save}</button>
      {/snippet}
    </Form>
  {/if}
</div>
