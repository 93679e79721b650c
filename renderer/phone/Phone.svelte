<!-- Joining, the first copy, and then the door. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { errorText, t } from '../ui/messages';
  import Meter from '../ui/Meter.svelte';
  import Notice from '../ui/Notice.svelte';
  import { unlockSound } from '../ui/sounds';
  import { linkWithLuggage, readFragment } from './browser/moving';
  import DoorScreen from './DoorScreen.svelte';
  import JoinForm from './JoinForm.svelte';
  import Message from './Message.svelte';
  import { providePhone, type PhoneScreen } from './phoneScreen.svelte';

  const props: { screen: PhoneScreen } = $props();
  const screen = providePhone(untrack(() => props.screen));
  const membership = $derived(screen.station.store.values.membership);
  const hasCopy = $derived(screen.station.store.position() !== undefined);
  /** The link that the page was opened by, until the phone has joined by it. */
  let invitation = $state.raw<{ secret: string; name: string; isAutomatic: boolean }>();
  let failure = $state<string>();
  let isMoving = false;

  async function untilAnswered(): Promise<void> {
    while (screen.connection === 'connecting')
      await new Promise((resolve) => setTimeout(resolve, 100));
  }

  async function readLink(): Promise<void> {
    const { secret, luggage } = await readFragment(location.hash);
    if (luggage) {
      await screen.station.unpack(luggage);
      // Until the phone has joined, a reload needs the secret.
      history.replaceState(null, '', `#${secret}`);
    }
    if (!secret) return;
    // Opening the same link again only brings the page back, unless the hub turns out to refuse this phone.
    const isKnown = secret === membership?.secret && !luggage;
    if (isKnown) await untilAnswered();
    if (isKnown && screen.connection !== 'unknown' && screen.connection !== 'revoked')
      return forgetLink();
    invitation = {
      secret,
      name: luggage?.name ?? membership?.station.name ?? '',
      isAutomatic: Boolean(luggage),
    };
  }
  const followLink = (): unknown =>
    readLink().catch((error: unknown) => (failure = errorText(error)));
  onMount(() => void followLink());

  function forgetLink(): void {
    invitation = undefined;
    history.replaceState(null, '', location.pathname);
  }

  async function move(link: string): Promise<void> {
    const luggage = screen.station.pack();
    screen.offeredLink = null;
    const [here, secret = ''] = link.split('#');
    if (luggage && here === location.origin + location.pathname)
      return void (invitation = { secret, name: luggage.name, isAutomatic: true });
    isMoving = true;
    location.assign(luggage ? await linkWithLuggage(link, luggage) : link);
  }

  function onbeforeunload(event: BeforeUnloadEvent): void {
    if (screen.waiting > 0 && !isMoving) event.preventDefault();
  }

  function onWake(): void {
    if (document.hidden) return;
    screen.station.sync()?.retryNow();
    // The browser lets go of the lock whenever the page is hidden, and may refuse it on a low battery.
    if ('wakeLock' in navigator) navigator.wakeLock.request('screen').catch(() => undefined);
  }
  $effect(() => void (hasCopy && untrack(onWake)));
</script>

<svelte:window
  onhashchange={followLink}
  {onbeforeunload}
  ononline={onWake}
  onclick={unlockSound}
  onkeydown={unlockSound}
/>
<svelte:document onvisibilitychange={onWake} />

{#if failure}
  <Message title={t('phone.cannotStart')} text={failure} />
{:else if invitation}
  {#key invitation}<JoinForm {...invitation} canCancel={hasCopy} ondone={forgetLink} />{/key}
{:else if !membership}
  <Message title={t('phone.notJoined')} text={t('phone.askForLink')} />
{:else if screen.connection === 'revoked'}
  <Message title={t('phone.revoked')} text={t('phone.revokedHint')}>
    {#if screen.waiting > 0}<Notice tone="warn">
        {t('phone.waiting', { count: screen.waiting })}
      </Notice>{/if}
  </Message>
{:else if !hasCopy}
  <Message title={t('app.catchingUp')}>
    <Meter label={t('app.catchingUp')} share={screen.station.sync()?.progress() ?? 0} />
    {#if screen.connection === 'offline'}<Notice tone="warn">{t('phone.unreachable')}</Notice>{/if}
    {#if screen.connection === 'unknown'}<Notice tone="warn">{t('phone.askForLink')}</Notice>{/if}
  </Message>
{:else}
  <DoorScreen
    name={membership.station.name}
    isBound={membership.station.listId !== undefined}
    onmove={move}
  />
{/if}
