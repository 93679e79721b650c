<script lang="ts">
  import { onMount } from 'svelte';
  import { demoTicket } from '#shared/screens/demoTicket';
  import { second } from '#shared/time/clock';
  import Restaurants from '../dining/Restaurants.svelte';
  import Camera from '../scanning/Camera.svelte';
  import { useFoyer } from '../ui/context';
  import { whenIdle } from '../ui/idle';
  import { t } from '../ui/messages';
  import Companions from './Companions.svelte';
  import Greeting from './Greeting.svelte';
  import Home from './Home.svelte';
  import { KioskFlow } from './kioskFlow.svelte';
  import KioskPage from './KioskPage.svelte';
  import KioskRides from './KioskRides.svelte';
  import OneFieldForm from './OneFieldForm.svelte';
  import RegisterForm from './RegisterForm.svelte';

  const { live, scanner, toasts } = useFoyer();
  const flow = new KioskFlow({ live, toasts });
  const { page, answer, welcome } = $derived(flow);
  const goHome = (): void => flow.goHome();

  const goBack = (): void => void (flow.page = null);

  $effect(() => {
    // Reads `answer`, so that each new answer restarts the timer.
    const seconds = (answer ?? page) && flow.idleSeconds;
    if (seconds) return whenIdle(seconds * second, goHome);
  });

  onMount(() =>
    scanner.listen({
      onScan: (readings) => void flow.scan(readings),
    }),
  );
  onMount(() => live.on('ownRefusal', () => flow.onRefused()));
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
{:else if page === 'ride'}
  <KioskRides onback={goBack} ondone={goHome} />
{:else}
  <KioskPage
    onback={goBack}
    isBare={page === 'eat'}
    hasKeyboard={page !== 'eat' && page !== 'companions'}
  >
    {#if page === 'eat'}
      <Restaurants />
    {:else if page === 'type'}
      {@const codeOnly = live.settings.selfService.byEmail === false}
      <OneFieldForm
        label={t(codeOnly ? 'selfService.typeCodeLabel' : 'selfService.typeLabel')}
        hint={live.session?.demoNetwork
          ? t('selfService.demoHint', { code: demoTicket.code })
          : undefined}
        missing={t('selfService.typeMissing')}
        maxlength={200}
        dir="ltr"
        action={t('selfService.checkIn')}
        onsubmit={(typed) => flow.type(typed)}
      />
    {:else if page === 'register'}
      <RegisterForm onsubmit={(person) => flow.register(person)} />
    {:else if page === 'name'}
      <OneFieldForm
        label={t('selfService.badgeName')}
        missing={t('selfService.nameMissing')}
        value={welcome?.name}
        maxlength={120}
        dir="auto"
        action={t('selfService.printBadge')}
        onsubmit={(name) => flow.printBadge(name)}
      />
    {:else}
      <Companions
        names={welcome?.companions ?? []}
        onsubmit={(places) => flow.admitCompanions(places)}
      />
    {/if}
  </KioskPage>
{/if}

<style>
  .home {
    display: contents;
  }
  .hidden {
    display: none;
  }
</style>
