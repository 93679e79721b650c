<!-- Lists the events on this network that accept new stations, and polls while it is shown. -->
<script lang="ts">
  import RadioTower from '@lucide/svelte/icons/radio-tower';
  import { onMount } from 'svelte';
  import type { InvitingEvent } from '#shared/screens/appState';
  import { second } from '#shared/time/clock';
  import { call } from '../ui/bridge';
  import { t } from '../ui/messages';

  let events = $state.raw<InvitingEvent[]>();

  onMount(() => {
    async function refresh(): Promise<void> {
      events = await call('event.nearby').catch(() => []);
    }
    void refresh();
    const timer = setInterval(refresh, 2 * second);
    return () => clearInterval(timer);
  });
</script>

<section
  class="nearby row"
  class:found={events?.length}
  aria-label={t('setup.nearby.title')}
  aria-live="polite"
>
  <RadioTower />
  <div class="grow">
    {#if events?.length}
      <p class="small">{t('setup.nearby.title')}</p>
      <ul class="scroll">
        {#each events as { name, url, pin } (pin + name)}
          <li class="row">
            <strong class="clip grow">{name}</strong><span class="small">
              {new URL(url).hostname}
            </span>
          </li>
        {/each}
      </ul>
    {:else}
      <p class="small">{t(events ? 'setup.nearby.none' : 'setup.nearby.looking')}</p>
    {/if}
  </div>
</section>

<style>
  .nearby {
    min-height: 4.25rem;
    padding: 0.625rem 0.9rem;
    background: var(--sunken);
    border-radius: var(--radius);
  }
  .found {
    background: var(--accent-wash);
  }
  ul {
    max-height: 9rem;
  }
</style>
