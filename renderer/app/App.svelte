<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { Importer } from '../importing/importer.svelte';
  import { KeyboardScanner } from '../scanning/keyboardScanner';
  import Welcome from '../setup/Welcome.svelte';
  import { provideFoyer } from '../ui/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { pageLanguage } from '../ui/language.svelte';
  import { LiveStore } from '../ui/liveState.svelte';
  import { t } from '../ui/messages';
  import { Toasts } from '../ui/toasts.svelte';
  import ToastStack from '../ui/ToastStack.svelte';
  import EventScreen from './EventScreen.svelte';

  const live = new LiveStore();
  const toasts = new Toasts();
  const scanner = new KeyboardScanner(() => live.preferences.scanner);
  provideFoyer({ live, toasts, scanner, importer: new Importer(toasts) });
  const state = $derived(live.get('app'));
  const app = $derived(pageLanguage.isReady ? state : undefined);
  $effect(() => void (state && pageLanguage.follow(state.language)));
</script>

<div>
  <svelte:boundary>
    {#if app?.session}
      {#key app.session.id}<EventScreen />{/key}
    {:else if app}
      <Welcome events={app.events} failure={app.failure} />
    {/if}

    {#snippet failed(_error, reset)}
      <EmptyState icon={TriangleAlert} title={t('app.crashed')} hint={t('app.crashedHint')}>
        <button class="primary" onclick={reset}>{t('common.tryAgain')}</button>
      </EmptyState>
    {/snippet}
  </svelte:boundary>
</div>
<ToastStack />

<style>
  div {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
