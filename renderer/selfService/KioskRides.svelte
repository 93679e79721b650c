<!-- Rides at a kiosk. After a scan, people see, change and cancel their own. -->
<script lang="ts">
  import ScanQrCode from '@lucide/svelte/icons/scan-qr-code';
  import { onMount, untrack } from 'svelte';
  import { isHeld, isLive } from '#shared/rides/ride';
  import { second } from '#shared/time/clock';
  import RideReceipt from '../rides/RideReceipt.svelte';
  import WhoIsTold from '../rides/WhoIsTold.svelte';
  import Camera from '../scanning/Camera.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { format, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import KioskPage from './KioskPage.svelte';
  import OneFieldForm from './OneFieldForm.svelte';
  import { RideVisit } from './rideVisit.svelte';
  import TouchRideForm from './TouchRideForm.svelte';

  const { onback, ondone }: { onback: () => void; ondone: () => void } = $props();
  const { live, scanner, toasts } = useFoyer();
  const visit = new RideVisit(live);
  const { step } = $derived(visit);
  const mayChange = $derived(live.hubStores('rideChanges'));

  onMount(() => scanner.listen({ onScan: (readings) => void visit.scan(readings) }));
  onMount(() =>
    live.on('ownRefusal', ({ subjectId, problem }) =>
      visit.onRefused(subjectId, format(problem.detailMessage, problem.detail)),
    ),
  );
  onMount(() => () => void call('kioskRides.leave').catch(() => undefined));

  // The feed brings only the rides that were booked here, so the others are asked for again.
  $effect(() => {
    if (step.name !== 'rides') return;
    const timer = setInterval(() => void visit.refresh(true), 4 * second);
    return () => clearInterval(timer);
  });
  $effect(() => {
    if (live.get('ownRide')) untrack(() => void visit.refresh(false));
  });
</script>

<KioskPage
  onback={() => visit.back() || onback()}
  hasKeyboard={step.name === 'name'}
  isWide={step.name === 'form'}
>
  {#if visit.failure}<Notice tone="bad">{visit.failure}</Notice>{/if}
  {#if !visit.isComplete && step.name !== 'scan'}<Notice tone="warn">
      {t('rides.kiosk.incomplete')}
    </Notice>{/if}
  {#if step.name === 'scan'}
    <div class="centred stack">
      {#if live.preferences.camera.on}<Camera />{:else}<span class="sign"><ScanQrCode /></span>{/if}
      <div>
        <p class="soft">{t('selfService.ride')}</p>
        <h1>{t('selfService.scan')}</h1>
      </div>
      <p class="soft">{t('rides.kiosk.scanHint')}</p>
      <button class="large" onclick={() => visit.go({ name: 'name' })}>
        {t('rides.kiosk.noTicket')}
      </button>
    </div>
  {:else if step.name === 'name'}
    <OneFieldForm
      label={t('selfService.name')}
      missing={t('selfService.nameMissing')}
      value={visit.name}
      maxlength={120}
      dir="auto"
      action={t('rides.kiosk.next')}
      onsubmit={(name) => {
        visit.name = name.trim();
        visit.openForm();
      }}
    />
  {:else if step.name === 'form'}
    {@const { draft } = step}
    {#key draft}<TouchRideForm {draft} onsubmit={() => visit.book(draft)} />{/key}
  {:else if step.name === 'cancel'}
    {@const { ride } = step}
    <div class="centred stack">
      <h1>{t('rides.kiosk.cancelQuestion')}</h1>
      <p>{live.format.dateAndTime(ride.departureTime)} · <bdi>{ride.company.name}</bdi></p>
      <WhoIsTold {ride} />
      <div class="row wrap">
        <button class="large" onclick={() => visit.back()}>{t('rides.kiosk.keep')}</button>
        <button class="large danger" onclick={() => toasts.attempt(visit.act('cancel', ride))}>
          {t('rides.cancelRide')}
        </button>
      </div>
    </div>
  {:else}
    <ul class="rides divided">
      {#each visit.rides as ride (ride.id)}
        <li>
          <RideReceipt
            {ride}
            onanswer={(isWanted) => toasts.attempt(visit.act(isWanted ? 'keep' : 'cancel', ride))}
          >
            {#if isLive(ride) && mayChange}
              <button onclick={() => visit.openForm(ride)}>{t('rides.change')}</button>
              <button class="danger" onclick={() => visit.go({ name: 'cancel', ride })}>
                {t('rides.cancelRide')}
              </button>
            {:else if ride.state === 'refused'}
              <button onclick={() => visit.openForm(mayChange ? ride : undefined)}>
                {t('rides.bookAgain')}
              </button>
            {/if}
          </RideReceipt>
        </li>
      {/each}
    </ul>
    <!-- Someone who left with the question open would get no car. -->
    {#if !visit.rides.some(isHeld)}<div class="row wrap">
        {#if visit.hasTicket}<button class="large" onclick={() => visit.openForm()}>
            {t('rides.another')}
          </button>{/if}
        <button class="large primary grow" onclick={ondone}>{t('rides.done')}</button>
      </div>{/if}
  {/if}
</KioskPage>

<style>
  .centred {
    --camera-height: 30vmin;

    align-items: center;
    gap: 1.5rem;
    padding-block: 4vh;
    font-size: 1.25rem;
    text-align: center;
  }

  .centred .row {
    justify-content: center;
  }

  h1 {
    font-size: 2.25rem;
  }

  .sign {
    display: flex;
    padding: 2rem;
    font-size: 5rem;
    color: var(--accent);
    background: var(--accent-wash);
    border-radius: 2rem;
  }

  .rides {
    --target: 3.25rem;

    font-size: 1.125rem;
  }

  li {
    padding-block: 2vh;
  }
</style>
