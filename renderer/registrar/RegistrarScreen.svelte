<script lang="ts">
  import Banknote from '@lucide/svelte/icons/banknote';
  import CarTaxiFront from '@lucide/svelte/icons/car-taxi-front';
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import Gamepad from '@lucide/svelte/icons/gamepad-2';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import UserCheck from '@lucide/svelte/icons/user-check';
  import Utensils from '@lucide/svelte/icons/utensils';
  import { onMount, type Snippet } from 'svelte';
  import { typedCharacter } from '#shared/scanning/keyBurst';
  import { attentionCount } from '../attention/attentionCount';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { isDialogOpen } from '../ui/focus';
  import Logo from '../ui/Logo.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { format, t } from '../ui/messages';
  import { shownName } from '../ui/shownName';
  import { passedIn } from '../verdict/outcome';
  import CheckIn from './CheckIn.svelte';
  import RegistrarDialogs from './RegistrarDialogs.svelte';
  import { RegistrarState, provideRegistrar } from './registrarState.svelte';
  import FloatingVerdict from './FloatingVerdict.svelte';
  import RemovedListNotice from './RemovedListNotice.svelte';
  import { isQuestionMark } from './shortcutsOf';

  const { hidden, staffButton }: { hidden: boolean; staffButton: Snippet } = $props();
  const foyer = useFoyer();
  const { live, scanner, toasts } = foyer;
  const registrar = provideRegistrar(new RegistrarState(foyer));

  const icons = {
    checkIn: UserCheck,
    dashboard: ChartColumn,
    rides: CarTaxiFront,
    dining: Utensils,
    game: Gamepad,
  };
  const tabs = $derived(
    (Object.keys(icons) as (keyof typeof icons)[]).filter((name) =>
      name === 'rides' ? live.hasRides : name !== 'dining' || live.settings.dining.venue,
    ),
  );
  const otherScreens = {
    dashboard: () => import('../dashboard/Dashboard.svelte'),
    rides: () => import('../rides/RideList.svelte'),
    dining: () => import('../dining/Restaurants.svelte'),
    game: () => import('../game/GameStation.svelte'),
  };
  let chosenTab = $state<keyof typeof icons>('checkIn');
  const tab = $derived(tabs.includes(chosenTab) ? chosenTab : 'checkIn');
  /** Counts the scans that came while the check-in screen was out of sight. */
  let unseenScans = $state(0);

  const attentionTotal = $derived(attentionCount(live.get('attention')));
  const isCheckInInView = (): boolean => tab === 'checkIn' && !hidden && !isDialogOpen();

  registrar.view.onScanAnswered = () => (unseenScans = isCheckInInView() ? 0 : unseenScans + 1);

  function onTyped(keys: KeyboardEvent[]): (() => void) | undefined {
    if (isDialogOpen()) return undefined;
    const typed = keys.map(({ key }) => typedCharacter(key)).join('');
    if (isQuestionMark(typed)) {
      registrar.dialog = { kind: 'shortcuts' };
      return () => void registrar.closeDialog();
    }
    if (!isCheckInInView()) return undefined;
    const { query } = registrar.search;
    registrar.view.focusSearch?.();
    registrar.send({ type: 'search', change: { query: query + typed } });
    return () => registrar.send({ type: 'search', change: { query } });
  }

  function onkeydown({ ctrlKey, metaKey, altKey, code }: KeyboardEvent): void {
    const wanted = /^Digit\d$/.test(code) ? tabs[Number(code.at(-1)) - 1] : undefined;
    if (wanted && (ctrlKey || metaKey) && !altKey && !hidden && !isDialogOpen()) chosenTab = wanted;
  }

  onMount(() =>
    scanner.listen({ onScan: (readings) => registrar.send({ type: 'scan', readings }), onTyped }),
  );
  onMount(() =>
    live.on('turnedUp', ({ id, name }) =>
      toasts.say(t('registrar.turnedUp', { name: name ?? t('common.noName') }), {
        label: t(`registrar.action.${registrar.action}`),
        run: () => registrar.send({ type: 'choose', ids: [id] }),
      }),
    ),
  );
  onMount(() =>
    live.on('refusal', ({ subjectId, name, problem }) => {
      // Removes a "Welcome" whose check-in the hub has just refused.
      const { card } = registrar;
      const passed = card?.kind === 'verdict' ? passedIn(card.outcome) : [];
      if (passed.some(({ attendee }) => attendee.id === subjectId))
        registrar.send({ type: 'dismiss' });
      const reason = format(problem.detailMessage, problem.detail);
      toasts.say(
        name ? t('registrar.refusedFor', { name, reason }) : t('registrar.refused', { reason }),
        { label: t('registrar.review'), run: () => (registrar.dialog = { kind: 'attention' }) },
        'bad',
      );
    }),
  );
</script>

<svelte:window {onkeydown} />

{#if !hidden}
  <header class="row">
    <Logo />
    <h1 class="clip">{shownName(live.settings.event.name)}</h1>
    <nav class="row" aria-label={t('registrar.sections')}>
      {#each tabs as name (name)}
        {@const Icon = icons[name]}
        <button
          class="quiet"
          aria-current={tab === name ? 'page' : undefined}
          onclick={() => (chosenTab = name)}
        >
          <Icon /><span>{t(`registrar.tab.${name}`)}</span>
        </button>
      {/each}
    </nav>
    <div class="tools row">
      {#if attentionTotal > 0}
        <button class="attention" onclick={() => (registrar.dialog = { kind: 'attention' })}>
          <TriangleAlert />{t('registrar.attention')} <strong>{attentionTotal}</strong>
        </button>
      {/if}
      {#if live.settings.payments.atDesk}
        <IconButton
          icon={Banknote}
          label={t('payments.cashBox')}
          onclick={() => (registrar.dialog = { kind: 'cash-box' })}
        />
      {/if}
      <IconButton
        icon={Keyboard}
        label={t('registrar.shortcuts.title')}
        onclick={() => (registrar.dialog = { kind: 'shortcuts' })}
      />
      {@render staffButton()}
    </div>
  </header>
  <div class="notice">
    <RemovedListNotice
      acknowledge={(listId) => {
        void toasts.attempt(call('preferences.setDoor', { listId }));
        registrar.view.focusSearch?.();
      }}
    />
  </div>
  <main>
    {#if tab === 'checkIn'}
      <CheckIn />
    {:else}
      {#await otherScreens[tab]() then { default: Screen }}<Screen />{/await}
    {/if}
  </main>
{/if}

<RegistrarDialogs />
{#key unseenScans}{#if unseenScans > 0}<FloatingVerdict />{/if}{/key}

<style>
  header {
    flex: none;
    height: 3.75rem;
    padding-block: 0;
    padding-inline: 1rem 0.75rem;
    background: var(--surface);
    border-bottom: 1px solid var(--line);
  }
  h1 {
    max-width: 20rem;
    font-size: 1.0625rem;
  }
  nav {
    flex: none;
    gap: 0.125rem;
    margin-inline-start: 1rem;
  }
  nav button {
    padding: 0 0.8rem;
    color: var(--ink-soft);
  }
  nav button[aria-current] {
    color: var(--accent);
    background: var(--accent-wash);
  }
  .tools {
    flex: none;
    gap: 0.125rem;
    margin-inline-start: auto;
  }
  .attention {
    color: var(--warn);
    background: var(--warn-wash);
    border-color: transparent;
  }
  .notice:not(:empty) {
    padding: 1rem 1rem 0;
  }
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  @media (width < 1150px) {
    nav span {
      position: absolute;
      opacity: 0;
      pointer-events: none;
    }
  }
</style>
