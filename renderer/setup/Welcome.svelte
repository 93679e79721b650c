<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import CalendarPlus from '@lucide/svelte/icons/calendar-plus';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Languages from '@lucide/svelte/icons/languages';
  import MonitorSmartphone from '@lucide/svelte/icons/monitor-smartphone';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import type { Component } from 'svelte';
  import { version } from '#package';
  import type { AppState, KnownEvent } from '#shared/screens/appState';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { formatDay } from '../ui/formats';
  import LanguageSelect from '../ui/LanguageSelect.svelte';
  import Logo from '../ui/Logo.svelte';
  import { format, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import { shownName } from '../ui/shownName';
  import JoinEvent from './JoinEvent.svelte';
  import RestoreChoice from './RestoreChoice.svelte';
  import StartEvent from './StartEvent.svelte';

  const { events, failure }: Pick<AppState, 'events' | 'failure'> = $props();
  const { toasts } = useFoyer();
  let dialog = $state<'start' | 'join' | null>(null);
  /** The list that was dropped on the window, to start an event with. */
  let dropped = $state.raw<File>();
  let isDragging = $state(false);
  /** The event of the chosen backup, if this computer hosts it already. */
  let restoring = $state<KnownEvent | null>();

  function onclose(): void {
    dialog = null;
    dropped = undefined;
  }

  function ondragover(event: DragEvent): void {
    isDragging =
      dialog !== 'join' && !restoring && Boolean(event.dataTransfer?.types.includes('Files'));
    if (isDragging) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    isDragging = false;
    if (!file) return;
    event.preventDefault();
    if (dialog !== 'join' && !restoring) [dropped, dialog] = [file, 'start'];
  }
</script>

<svelte:window {ondragover} {ondrop} ondragleave={() => (isDragging = false)} />

{#snippet choice(Icon: Component, title: string, hint: string, onclick: () => unknown)}
  <button class="choice card" class:target={isDragging && Icon === CalendarPlus} {onclick}>
    <span class="symbol"><Icon /></span>
    <span class="grow">
      <strong class="clip">{shownName(title)}</strong><span class="soft small">{hint}</span>
    </span>
    <ChevronRight />
  </button>
{/snippet}

<main>
  <section class="poster stack">
    <div class="row">
      <h1 class="row"><Logo />{t('setup.title')}</h1>
      <span class="version small">{t('app.version', { version })}</span>
    </div>
    <p class="promise">{t('setup.promise')}</p>
    <p class="pitch">{t('setup.pitch')}</p>
    <svg viewBox="0 0 400 190" preserveAspectRatio="xMidYMax" aria-hidden="true">
      {#each [0, 1, 2] as door (door)}
        <path
          d="M{20 + door * 130} 190V70a50 50 0 0 1 100 0v120z"
          fill={door === 1 ? '#f6b73c' : '#ffffff1f'}
        />
      {/each}
      <g fill="#27207a">
        <circle cx="200" cy="104" r="17" /><path d="M172 190v-34a28 28 0 0 1 56 0v34z" />
      </g>
    </svg>
  </section>

  <section class="choices scroll">
    <div class="stack">
      <h2>{t('setup.welcome')}</h2>
      {#if failure}<Notice tone="bad">
          {format(failure.failureMessage, failure.message)}
          {#if failure.canSetAside}{t('setup.setAsideHint')}{/if}
        </Notice>
        {#if failure.canSetAside}<button
            onclick={() => toasts.attempt(call('event.setDamageAside'))}
          >
            {t('setup.setAside')}
          </button>{/if}{/if}
      {@render choice(Sparkles, t('setup.demo'), t('setup.demoHint'), () =>
        toasts.attempt(call('demo.open')),
      )}
      {@render choice(
        CalendarPlus,
        t('setup.start'),
        t('setup.startHint'),
        () => (dialog = 'start'),
      )}
      {@render choice(
        MonitorSmartphone,
        t('setup.join'),
        t('setup.joinHint'),
        () => (dialog = 'join'),
      )}

      {#if events.length > 0}
        <h3 class="soft">{t('setup.onThisComputer')}</h3>
        {#each events as { folder, name, firstDay, venue, hosting } (folder)}
          {@const hint = [firstDay && formatDay(firstDay), venue, !hosting && t('setup.joined')]
            .filter(Boolean)
            .join(' · ')}
          {@render choice(CalendarDays, name, hint || folder, () =>
            toasts.attempt(call('event.open', { folder })),
          )}
        {/each}
      {/if}
      <div class="row wrap soft">
        <button class="quiet" onclick={() => toasts.attempt(call('event.browse'))}>
          <FolderOpen />{t('setup.browse')}
        </button>
        <button
          class="quiet"
          onclick={async () => (restoring = await toasts.attempt(call('event.fromBackup')))}
        >
          <ArchiveRestore />{t('setup.fromBackup')}
        </button>
      </div>
      {#if events.some(({ hosting }) => !hosting)}
        <p class="soft small">{t('setup.fromBackupHint')}</p>
      {/if}
      <div class="language row soft">
        <Languages /><LanguageSelect aria-label={t('language.label')} />
      </div>
    </div>
  </section>
</main>

{#if dialog === 'start'}<StartEvent
    file={dropped}
    {onclose}
  />{:else if dialog === 'join'}<JoinEvent {onclose} />{/if}
{#if restoring}<RestoreChoice event={restoring} onclose={() => (restoring = null)} />{/if}

<style>
  .language {
    align-self: flex-start;
    padding-inline-start: 1rem;
  }
  main {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 5fr 6fr;
    min-height: 0;
  }
  .poster {
    padding: 3rem 3.5rem 0;
    overflow: hidden;
    color: #fff;
    background: linear-gradient(160deg, #1f1a66, #4338ca);
  }
  h1 {
    font-size: 1.375rem;
  }
  .version {
    color: #dcdaff;
  }
  .promise {
    margin-top: auto;
    font-size: clamp(1.75rem, 3.6vw, 3.75rem);
    font-weight: 720;
    line-height: 1.08;
    letter-spacing: -0.03em;
  }
  .pitch {
    max-width: 30rem;
    font-size: 1.0625rem;
    color: #dcdaff;
  }
  svg {
    max-height: 30vh;
    margin-top: auto;
  }
  .choices {
    display: grid;
    padding: 2rem;
  }
  .choices > div {
    width: min(100%, 34rem);
    margin: auto;
    gap: 0.75rem;
  }
  h2 {
    margin-bottom: 0.5rem;
    font-size: 1.75rem;
  }
  h3 {
    margin-top: 1rem;
    font-size: 0.875rem;
  }
  .choice {
    gap: 1rem;
    padding: 1rem;
    font-weight: 400;
    text-align: start;
  }
  .choice .grow > * {
    display: block;
    overflow-wrap: anywhere;
  }
  strong {
    font-size: 1.0625rem;
    font-weight: 620;
  }
  .symbol {
    display: flex;
    padding: 0.7rem;
    font-size: 1.125rem;
    color: var(--accent);
    background: var(--accent-wash);
    border-radius: var(--radius);
  }
  .target {
    outline: 2px dashed var(--accent);
    outline-offset: 2px;
  }
</style>
