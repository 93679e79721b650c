<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { onMount } from 'svelte';
  import { demoTicket } from '#shared/screens/demoTicket';
  import { second } from '#shared/time/clock';
  import Restaurants from '../dining/Restaurants.svelte';
  import RideBooking from '../rides/RideBooking.svelte';
  import Camera from '../scanning/Camera.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { whenIdle } from '../ui/idle';
  import { pageLanguage } from '../ui/language.svelte';
  import { t } from '../ui/messages';
  import Companions from './Companions.svelte';
  import Greeting from './Greeting.svelte';
  import Home from './Home.svelte';
  import { KioskFlow } from './kioskFlow.svelte';
  import OneFieldForm from './OneFieldForm.svelte';
  import OnScreenKeyboard from './OnScreenKeyboard.svelte';
  import RegisterForm from './RegisterForm.svelte';

  const { live, scanner } = useFoyer();
  const flow = new KioskFlow(live);
  const { page, answer, welcome } = $derived(flow);
  const goHome = (): void => flow.goHome();

  function forgetVisitor(): void {
    goHome();
    pageLanguage.picked = null;
  }

  $effect(() => {
    // Reads `answer`, so that each new answer restarts the timer.
    const seconds = (answer ?? page) && flow.idleSeconds;
    if (seconds) return whenIdle(seconds * second, forgetVisitor);
  });

  onMount(() =>
    scanner.listen({
      onScan: (readings) => void flow.showAnswer(call('selfService.scan', readings)),
    }),
  );
  onMount(() => goHome);
</script>

{#snippet camera()}<Camera />{/snippet}

<!-- The home page stays mounted during an answer, so that its camera keeps scanning. -->
{#if !page}
  <div class="home" class:hidden={answer}>
    <Home
      onopen={(chosen) => (flow.page = chosen)}
      camera={live.preferences.camera.on ? camera : undefined}
    />
  </div>
  {#if answer}{#key answer}<Greeting {answer} {flow} />{/key}{/if}
{:else}
  <div class="page" data-page={page}>
    <button class="back" onclick={() => (flow.page = null)}><ArrowLeft />{t('common.back')}</button>
    {#if page === 'eat'}
      <Restaurants />
    {:else}
      <div class="form scroll">
        <div class="card padded">
          {#if page === 'type'}
            {@const codeOnly = live.settings.selfService.byEmail === false}
            <OneFieldForm
              label={t(codeOnly ? 'selfService.typeCodeLabel' : 'selfService.typeLabel')}
              hint={live.session?.demoNetwork
                ? t('selfService.demoHint', { code: demoTicket.code })
                : undefined}
              maxlength={200}
              dir="ltr"
              action={t('selfService.checkIn')}
              onsubmit={(typed) => flow.showAnswer(call('selfService.type', typed))}
            />
          {:else if page === 'register'}
            <RegisterForm
              onsubmit={(person) => flow.showAnswer(call('selfService.register', person))}
            />
          {:else if page === 'name'}
            <OneFieldForm
              label={t('selfService.badgeName')}
              value={welcome?.name}
              pattern=".*\S.*"
              maxlength={120}
              dir="auto"
              action={t('selfService.printBadge')}
              onsubmit={(name) => flow.printBadge(name)}
            />
          {:else if page === 'companions'}
            <Companions
              names={welcome?.companions ?? []}
              onsubmit={(places) => flow.admitCompanions(places)}
            />
          {:else}
            <RideBooking ondone={goHome} />
          {/if}
        </div>
      </div>
      {#if page !== 'companions'}<OnScreenKeyboard />{/if}
    {/if}
  </div>
{/if}

<style>
  .home {
    display: contents;
  }
  .hidden {
    display: none;
  }
  .page {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.5rem;
    min-height: 0;
    padding: 0.75rem;
  }
  .back {
    align-self: flex-start;
  }
  .form {
    display: grid;
    flex: 1;
  }
  .card {
    width: min(100%, 56rem);
    margin: auto;
  }

  @media (width >= 1200px) {
    .page:not([data-page='eat']) .back {
      position: absolute;
    }
  }
</style>
