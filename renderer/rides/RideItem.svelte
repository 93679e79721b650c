<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { erasedPassenger, isLive, type Ride } from '#shared/rides/ride';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { format, t } from '../ui/messages';
  import TwoTapButton from '../ui/TwoTapButton.svelte';
  import { passengerOf } from './passengerOf';
  import { rideTones } from './rideTones';

  const { ride }: { ride: Ride } = $props();
  const { live, toasts } = useFoyer();
  const advice = $derived(adviceOn(ride));
  let confirmation = $state<string | null>(null);

  function adviceOn({ state, dispatch, company, remark, remarkMessage }: Ride): string | null {
    const contact = company.phone
      ? t('rides.contact', { company: company.name, phone: company.phone })
      : company.name;
    if (state === 'unknown')
      return t('rides.staffAdvice.unknown', { remark: format(remarkMessage, remark), contact });
    if (state === 'requested') return t('rides.staffAdvice.requested', { contact });
    if (state === 'cancelled')
      return dispatch?.triedAt ? t('rides.staffAdvice.cancelled', { contact }) : null;
    return format(remarkMessage, remark);
  }

  async function confirm(): Promise<void> {
    await call('rides.confirm', { id: ride.id, confirmation: confirmation ?? '' });
    confirmation = null;
  }
</script>

<div class="stack tight">
  <div class="row tight">
    <div class="grow">
      <p class="row wrap tight">
        <strong class="clip" class:soft={ride.passengerName === erasedPassenger}>
          <bdi>{passengerOf(ride)}</bdi>
        </strong>
        <span class="tag {rideTones[ride.state]}">{t(`rides.state.${ride.state}`)}</span>
        <span class="selectable">{ride.confirmation}</span>
      </p>
      <p class="soft small">{live.format.dateAndTime(ride.departureTime)} · {ride.company.name}</p>
    </div>
    {#if isLive(ride)}
      <IconButton
        icon={Printer}
        label={t('rides.printSlip')}
        onclick={() => toasts.attempt(call('print.rideSlip', ride.id))}
      />
      <TwoTapButton
        label={t('rides.cancelRide')}
        sure={t('rides.reallyCancel')}
        onconfirm={() => toasts.attempt(call('rides.cancel', ride.id))}
      />
    {/if}
  </div>
  {#if advice}
    <div class="row">
      <p class="grow small selectable">{advice}</p>
      {#if (ride.state === 'requested' || ride.state === 'unknown') && confirmation === null}
        <button onclick={() => (confirmation = '')}>{t('rides.enterConfirmation')}</button>
      {/if}
    </div>
  {/if}
  {#if confirmation !== null}
    <Form onsubmit={confirm}>
      <Field label={t('rides.confirmation')}>
        <input
          name="confirmation"
          required
          maxlength="100"
          bind:value={confirmation}
          {@attach takeFocus}
        />
      </Field>
      {#snippet actions()}
        <button type="button" onclick={() => (confirmation = null)}>{t('common.cancel')}</button>
        <button class="primary">{t('common.save')}</button>
      {/snippet}
    </Form>
  {/if}
</div>
