<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import Award from '@lucide/svelte/icons/award';
  import Flag from '@lucide/svelte/icons/flag';
  import Ticket from '@lucide/svelte/icons/ticket';
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import CarTaxiFront from '@lucide/svelte/icons/car-taxi-front';
  import DoorOpen from '@lucide/svelte/icons/door-open';
  import Gamepad from '@lucide/svelte/icons/gamepad-2';
  import IdCard from '@lucide/svelte/icons/id-card';
  import Mail from '@lucide/svelte/icons/mail';
  import Monitor from '@lucide/svelte/icons/monitor';
  import Network from '@lucide/svelte/icons/network';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Users from '@lucide/svelte/icons/users';
  import Utensils from '@lucide/svelte/icons/utensils';
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import CalendarClock from '@lucide/svelte/icons/calendar-clock';
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import { onMount, tick } from 'svelte';
  import { version } from '#package';
  import { attentionCount } from '../attention/attentionCount';
  import AttentionList from '../attention/AttentionList.svelte';
  import MailPage from '../mail/MailPage.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { isDialogOpen, takeFocus } from '../ui/focus';
  import { onActivity } from '../ui/idle';
  import Logo from '../ui/Logo.svelte';
  import { t } from '../ui/messages';
  import { provideUnsavedEdits, UnsavedEdits } from '../ui/unsavedEdits.svelte';
  import CertificatesPage from './afterEvent/CertificatesPage.svelte';
  import WrapUpPage from './afterEvent/WrapUpPage.svelte';
  import TicketsPage from './beforeEvent/TicketsPage.svelte';
  import AttendeesPage from './beforeEvent/AttendeesPage.svelte';
  import BackupsPage from './onTheDay/BackupsPage.svelte';
  import BadgesPage from './beforeEvent/BadgesPage.svelte';
  import DiningPage from './betweenTalks/DiningPage.svelte';
  import EventPage from './beforeEvent/EventPage.svelte';
  import GamePage from './betweenTalks/GamePage.svelte';
  import ListsPage from './beforeEvent/ListsPage.svelte';
  import ProgrammePage from './betweenTalks/ProgrammePage.svelte';
  import ReadyPage from './onTheDay/ReadyPage.svelte';
  import RidesPage from './betweenTalks/RidesPage.svelte';
  import StationPage from './onTheDay/thisStation/StationPage.svelte';
  import StationsPage from './onTheDay/StationsPage.svelte';
  import UnsavedQuestion from './UnsavedQuestion.svelte';
  import VerdictPage from './beforeEvent/VerdictPage.svelte';
  import WalkInsPage from './beforeEvent/WalkInsPage.svelte';

  const { live, toasts } = useFoyer();
  const edits = provideUnsavedEdits(new UnsavedEdits());
  const pages = {
    event: { group: 'beforeEvent', icon: CalendarDays, component: EventPage },
    attendees: { group: 'beforeEvent', icon: Users, component: AttendeesPage },
    tickets: { group: 'beforeEvent', icon: Ticket, component: TicketsPage },
    mail: { group: 'beforeEvent', icon: Mail, component: MailPage },
    lists: { group: 'beforeEvent', icon: DoorOpen, component: ListsPage },
    verdict: { group: 'beforeEvent', icon: BadgeCheck, component: VerdictPage },
    badges: { group: 'beforeEvent', icon: IdCard, component: BadgesPage },
    walkIns: { group: 'beforeEvent', icon: UserPlus, component: WalkInsPage },
    station: { group: 'onTheDay', icon: Monitor, component: StationPage },
    ready: { group: 'onTheDay', icon: ClipboardCheck },
    stations: { group: 'onTheDay', icon: Network, component: StationsPage },
    backups: { group: 'onTheDay', icon: ArchiveRestore, component: BackupsPage },
    attention: { group: 'onTheDay', icon: TriangleAlert, component: AttentionList },
    programme: { group: 'betweenTalks', icon: CalendarClock, component: ProgrammePage },
    rides: { group: 'betweenTalks', icon: CarTaxiFront, component: RidesPage },
    dining: { group: 'betweenTalks', icon: Utensils, component: DiningPage },
    game: { group: 'betweenTalks', icon: Gamepad, component: GamePage },
    certificates: { group: 'afterEvent', icon: Award, component: CertificatesPage },
    wrapUp: { group: 'afterEvent', icon: Flag, component: WrapUpPage },
  } as const;
  type PageName = keyof typeof pages;

  function isOffered(name: PageName): boolean {
    if (name === 'backups' || name === 'ready') return live.session?.hosting ?? false;
    return name === 'station' || name === 'attention' || live.isOrganiser;
  }
  const offered = $derived((Object.keys(pages) as PageName[]).filter(isOffered));
  const groups = $derived(new Set(offered.map((name) => pages[name].group)));
  const firstPage = 'station';
  let current = $state<PageName>(firstPage);
  const Page = $derived(current === 'ready' ? undefined : pages[current].component);
  const attentionTotal = $derived(attentionCount(live.get('attention')));

  async function open(name: PageName, panel: string): Promise<void> {
    current = name;
    await tick();
    document.getElementById(panel)?.scrollIntoView({ block: 'center' });
  }

  function leave(): void {
    // A field that saves itself does so when it loses the focus, which Esc alone would not make it do.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    edits.guard(() => toasts.attempt(call('lock.leave')));
  }

  // A locked station closes idle settings, so each input restarts its timer.
  onMount(() => onActivity(() => void call('lock.stay').catch(() => undefined)));
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && !isDialogOpen() && leave()} />

<header class="row">
  <Logo />
  <h1 class="grow">{t('settings.title')}</h1>
  <span class="soft small">{t('app.version', { version })}</span>
  <button class="primary" onclick={leave}>{t('settings.done')}</button>
</header>
<div class="settings">
  <nav class="scroll" aria-label={t('settings.title')}>
    {#each groups as group (group)}
      {@const headingId = groups.size > 1 ? `settings-${group}` : undefined}
      <div role={headingId && 'group'} aria-labelledby={headingId}>
        {#if headingId}<h2 id={headingId} class="soft">{t(`settings.group.${group}`)}</h2>{/if}
        {#each offered.filter((name) => pages[name].group === group) as name (name)}
          {@const Icon = pages[name].icon}
          <button
            class="quiet"
            aria-current={current === name ? 'page' : undefined}
            onclick={() => name !== current && edits.guard(() => (current = name))}
            {@attach name === firstPage && takeFocus}
          >
            <Icon />{t(`settings.page.${name}`)}
            {#if name === 'attention' && attentionTotal > 0}<span class="tag warn">
                {attentionTotal}
              </span>{/if}
          </button>
        {/each}
      </div>
    {/each}
  </nav>
  {#key current}
    <main class="scroll">
      <div class="stack">
        <h2>{t(`settings.page.${current}`)}</h2>
        {#if Page}<Page />{:else}<ReadyPage onopen={open} />{/if}
      </div>
    </main>
  {/key}
</div>
{#if edits.isAsking}<UnsavedQuestion page={t(`settings.page.${current}`)} />{/if}

<style>
  header {
    flex: none;
    height: 3.75rem;
    padding: 0 1rem;
    background: var(--surface);
    border-bottom: 1px solid var(--line);
  }
  h1 {
    font-size: 1.0625rem;
  }
  .settings {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(15rem, max-content) minmax(0, 1fr);
    min-height: 0;
  }
  nav {
    padding: 0.75rem;
  }
  nav div {
    display: grid;
  }
  nav div + div {
    margin-top: 0.25rem;
    padding-top: 0.5rem;
    border-top: 1px solid var(--line);
  }
  nav h2 {
    padding: 0.125rem 1.0625rem;
    font-size: 0.8125rem;
    letter-spacing: 0;
  }
  nav button {
    justify-content: flex-start;
    gap: 0.75rem;
    text-align: start;
  }
  nav button[aria-current] {
    color: var(--accent);
    background: var(--accent-wash);
  }
  nav .tag {
    margin-inline: auto -0.625rem;
    padding-inline: 0.45rem;
  }
  main {
    padding-block: 1.25rem 2rem;
    padding-inline: 0.75rem 1.5rem;
  }
  main > div {
    max-width: 56rem;
  }
  main h2 {
    font-size: 1.5rem;
  }

  /* On a kiosk that stands upright, the menu lies above the page, which needs the whole width. */
  @media (orientation: portrait) and (width < 1000px) {
    .settings {
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    }
    nav {
      border-bottom: 1px solid var(--line);
    }
    nav div {
      display: flex;
      flex-wrap: wrap;
    }
    nav h2 {
      flex-basis: 100%;
    }
    main {
      padding-inline: 1rem;
    }
  }
</style>
