<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { erasedPassenger, isHeld, isLive, needsStaff, type Ride } from '#shared/rides/ride';
  import type { RideEntry } from '#shared/screens/rides';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { t } from '../ui/messages';
  import TwoTapButton from '../ui/TwoTapButton.svelte';
  import { passengerOf } from './passengerOf';
  import { adviceToStaff } from './rideAdvice';
  import { RideDraft } from './rideDraft.svelte';
  import RideForm from './RideForm.svelte';
  import { rideTones } from './rideTones';

  const { entry }: { entry: RideEntry } = $props();
  const { ride, earlier } = $derived(entry);
  const { live, toasts } = useFoyer();
  const advice = $derived(adviceToStaff(entry, live.format));
  const hasFailed = $derived(ride.state === 'refused' || ride.state === 'expired');
  const mayChange = $derived(
    live.hubStores('rideChanges') && ride.passengerName !== erasedPassenger,
  );
  let draft = $state.raw<RideDraft>();
  let confirmation = $state<string | null>(null);

  const change = (): void => void (draft = new RideDraft(live, {}, ride));
  const act = (action: 'keep' | 'cancel' | 'review'): unknown =>
    toasts.attempt(call(`rides.${action}`, ride.id));

  /** The passenger booked again because they wanted another time or company. */
  async function useInPlaceOf({ id: replaces, attendeeId: earlierId }: Ride): Promise<void> {
    const { companyId, passengerName, departureTime, attendeeId = earlierId } = ride;
    await call('rides.cancel', ride.id);
    await call('rides.book', {
      id: crypto.randomUUID(),
      companyId,
      passengerName,
      departureTime,
      attendeeId,
      replaces,
    });
  }

  async function confirm(): Promise<void> {
    await call('rides.confirm', { id: ride.id, confirmation: confirmation ?? '' });
    confirmation = null;
  }
</script>

<div class="stack tight">
  <div class="row wrap tight end">
    <div class="grow summary">
      <p class="row wrap tight">
        <strong class="clip" class:soft={ride.passengerName === erasedPassenger}>
          <bdi>{passengerOf(ride)}</bdi>
        </strong>
        <span class="tag {rideTones[ride.state]}">{t(`rides.state.${ride.state}`)}</span>
        <span class="selectable">{ride.confirmation}</span>
      </p>
      <p class="soft small">{live.format.dateAndTime(ride.departureTime)} · {ride.company.name}</p>
    </div>
    {#if isLive(ride) && !isHeld(ride) && !draft}
      <IconButton
        icon={Printer}
        label={t('rides.printSlip')}
        onclick={() => toasts.attempt(call('print.rideSlip', ride.id))}
      />
      {#if mayChange}<button class="quiet" onclick={change}>{t('rides.change')}</button>{/if}
      <TwoTapButton
        label={t('rides.cancelRide')}
        sure={t('rides.reallyCancel')}
        onconfirm={() => act('cancel')}
      />
    {/if}
  </div>
  {#if draft}
    <RideForm
      bind:draft
      onbooked={() => (draft = undefined)}
      oncancel={() => (draft = undefined)}
    />
  {:else if advice}
    <div class="row wrap tight end">
      <p class="grow summary small selectable">{advice}</p>
      {#if isHeld(ride)}
        <button onclick={() => act('cancel')}>{t('rides.repeat.drop')}</button>
        {#if earlier && isLive(earlier) && (earlier.departureTime !== ride.departureTime || earlier.companyId !== ride.companyId)}
          <button onclick={() => toasts.attempt(useInPlaceOf(earlier))}>
            {t('rides.repeat.replace')}
          </button>
        {/if}
        <button onclick={() => act('keep')}>{t('rides.repeat.both')}</button>
      {:else if ride.cancellation === 'call'}
        <button onclick={() => act('review')}>{t('rides.called')}</button>
      {:else if hasFailed && needsStaff(ride)}
        <button onclick={() => act('review')}>{t('common.dismiss')}</button>
        {#if mayChange}<button onclick={change}>{t('rides.bookAgain')}</button>{/if}
      {:else if (ride.state === 'requested' || ride.state === 'unknown') && confirmation === null}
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

<style>
  .summary {
    flex-basis: 16rem;
  }
</style>
