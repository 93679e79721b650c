<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { onMount } from 'svelte';
  import type { SelfServiceAnswer } from '#shared/scanning/scan';
  import { second } from '#shared/time/clock';
  import Restaurants from '../dining/Restaurants.svelte';
  import RideBooking from '../rides/RideBooking.svelte';
  import Camera from '../scanning/Camera.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { whenIdle } from '../ui/idle';
  import { t } from '../ui/messages';
  import { play } from '../ui/sounds';
  import Greeting from './Greeting.svelte';
  import Home, { type Page } from './Home.svelte';
  import OnScreenKeyboard from './OnScreenKeyboard.svelte';
  import RegisterForm from './RegisterForm.svelte';
  import TypeForm from './TypeForm.svelte';

  const { live, scanner } = useFoyer();
  let showing = $state.raw<Page | SelfServiceAnswer | null>(null);
  const goHome = (): null => (showing = null);

  /** Seconds until the screen forgets whoever has walked away from it. */
  const timeoutMs = { answer: 6, type: 20, register: 30, ride: 45, eat: 45 };

  $effect(() => {
    if (showing)
      return whenIdle(timeoutMs[typeof showing === 'string' ? showing : 'answer'] * second, goHome);
  });

  /** Whatever goes wrong, even a full disk, the desk is where it is sorted out. */
  async function answerWith(asking: Promise<SelfServiceAnswer | null>): Promise<void> {
    const answer = await asking.catch((): SelfServiceAnswer => ({ kind: 'see-desk' }));
    if (!answer) return;
    showing = answer;
    if (live.preferences.sound)
      play(answer.kind === 'welcome' || answer.kind === 'goodbye' ? answer.kind : 'pending');
  }

  onMount(() =>
    scanner.listen({ onScan: (readings) => void answerWith(call('selfService.scan', readings)) }),
  );
</script>

{#snippet camera()}<Camera />{/snippet}

<!-- Only hidden behind an answer, so that the camera goes on watchValue for the next person. -->
{#if typeof showing !== 'string'}
  <div class="home" class:hidden={showing}>
    <Home
      onopen={(page) => (showing = page)}
      camera={live.preferences.camera.on ? camera : undefined}
    />
  </div>
  {#if showing}{#key showing}<Greeting answer={showing} ondone={goHome} />{/key}{/if}
{:else}
  <div class="page" data-page={showing}>
    <button class="back" onclick={goHome}><ArrowLeft />{t('common.back')}</button>
    {#if showing === 'eat'}
      <Restaurants />
    {:else}
      <div class="form scroll">
        <div class="card padded">
          {#if showing === 'type'}
            <TypeForm onsubmit={(typed) => answerWith(call('selfService.type', typed))} />
          {:else if showing === 'register'}
            <RegisterForm onsubmit={(person) => answerWith(call('selfService.register', person))} />
          {:else}
            <RideBooking ondone={goHome} />
          {/if}
        </div>
      </div>
      <OnScreenKeyboard />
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
