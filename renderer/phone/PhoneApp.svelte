<!-- Opens the phone's station, once this is the only tab that has it. -->
<script lang="ts">
  import { second } from '#shared/time/clock';
  import { afterPaint } from '../ui/afterPaint';
  import { pageLanguage } from '../ui/language.svelte';
  import { errorText, t } from '../ui/messages';
  import { openIndexedDb } from './browser/indexedDb';
  import { showLanguage } from './language';
  import Message from './Message.svelte';
  import Phone from './Phone.svelte';
  import { PhoneScreen } from './phoneScreen.svelte';
  import { hubAt } from './station/hubRequests';
  import { openPhoneStation } from './station/phoneStation';

  let screen = $state.raw<PhoneScreen>();
  let failure = $state.raw<{ error: unknown }>();
  let isElsewhere = $state(false);

  async function open(): Promise<void> {
    const station = await openPhoneStation({
      storage: openIndexedDb(),
      ask: hubAt(location.href.replace(/\/door\/.*/s, '')),
      clocks: { wall: Date.now, steady: () => performance.now() },
      // A page that has gone out of sight draws no frame.
      afterVerdict: () =>
        Promise.race([afterPaint(), new Promise((resolve) => setTimeout(resolve, second / 4))]),
      onChange: () => screen?.refresh(),
    });
    await showLanguage(station.store.values.language);
    screen = new PhoneScreen(station);
    setInterval(() => screen?.refresh(), 5 * second);
  }

  async function fail(error: unknown): Promise<void> {
    failure = { error };
    await showLanguage(undefined);
  }

  // Two tabs would each lack the other's unsent scans, so the newer one takes the station from the older.
  if (isSecureContext) {
    const holding = (): Promise<never> =>
      open()
        .catch(fail)
        .then(() => new Promise<never>(() => undefined));
    navigator.locks.request('station', { steal: true }, holding).catch(() => {
      isElsewhere = true;
      void screen?.station.stop();
    });
  } else void showLanguage(undefined);
</script>

{#if pageLanguage.isReady}
  {#if !isSecureContext}
    <Message title={t('phone.cannotStart')} text={t('phone.notSecure')} />
  {:else if isElsewhere}
    <Message title={t('phone.otherTab')}>
      <button class="primary" onclick={() => location.reload()}>{t('phone.useThisTab')}</button>
    </Message>
  {:else if failure}
    <Message title={t('phone.cannotStart')} text={errorText(failure.error)} />
  {:else if screen}
    <Phone {screen} />
  {/if}
{/if}

<style>
  :global(body) {
    display: flex;
    flex-direction: column;
    max-width: 34rem;
    height: 100dvh;
    margin-inline: auto;
    overscroll-behavior: none;
  }
  /* Pulling down would reload the page, which may need the hub. */
  :global(html) {
    overscroll-behavior: none;
  }
  :global(input) {
    user-select: text;
  }
</style>
