<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import Smartphone from '@lucide/svelte/icons/smartphone';
  import Wifi from '@lucide/svelte/icons/wifi';
  import WifiOff from '@lucide/svelte/icons/wifi-off';
  import type { Snippet } from 'svelte';
  import { demoNetworks } from '#shared/screens/appState';

  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import IconButton from '../ui/IconButton.svelte';
  import { format, t } from '../ui/messages';
  import Meter from '../ui/Meter.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { shownName } from '../ui/shownName';
  import { describeHost, describeReach, describeWaiting, isCutOff } from './describeConnection';
  import PrinterTrouble from './PrinterTrouble.svelte';

  const { children }: { children: Snippet } = $props();
  const { live, toasts, importer } = useFoyer();
  const status = $derived(live.get('connection'));
  const reason = $derived(format(status?.reasonMessage, status?.reason));
  const refused = $derived(live.get('refusedCount') ?? 0);
  const demoNetwork = $derived(live.session?.demoNetwork);
  const printing = $derived(live.get('printJobs')?.filter(({ failure }) => !failure).length ?? 0);
  const pdfs = $derived(live.get('pdfProgress'));
  const tones = {
    connecting: 'neutral',
    online: 'good',
    offline: 'warn',
    'cut-off': 'warn',
    rejected: 'bad',
  };
  const lastContact = $derived(status?.lastContactAt ?? null);
  const lastContactTime = $derived(lastContact && live.format.when(lastContact, live.now));

  const name = $derived(shownName(live.get('identity')?.name));
  const host = $derived(status && live.session && describeHost(status, live.session, name));
  const hasStandIn = $derived(status?.state === 'online' && status.standIn !== null);
  const state = $derived(
    status && live.session && isCutOff(status, live.session) ? 'cut-off' : status?.state,
  );
  // Attendees at a public screen need not know.
  const reach = $derived(
    status && live.isStaff && describeReach(status, (at) => live.format.when(at, live.now)),
  );
</script>

{#snippet progress(label: string, share: number)}
  <div class="progress row">
    {label}
    <div class="grow"><Meter {label} {share} /></div>
  </div>
{/snippet}

<footer class:dark={live.preferences.mode === 'game' && !live.session?.lock.staffPresent}>
  <PrinterTrouble />
  <div
    class="bar row small"
    class:offline={state === 'offline' || state === 'cut-off'}
    class:stand-in={hasStandIn}
  >
    {#if status && state}
      <span class="state tag {tones[state]}" role="status">
        {#if state === 'online'}<Wifi />{:else}<WifiOff />{/if}
        {t(`app.state.${state}`)}
      </span>
      <span class="words grow" title={reason || undefined}>
        {#if hasStandIn}<strong>{host}</strong> ·{/if}
        {#if reach}<strong>{reach}</strong> ·{/if}
        {#if refused > 0}<strong>{t('app.refused', { count: refused })}</strong>{/if}
        {#if refused > 0 && status.waiting > 0}·{/if}
        {#if refused === 0 || status.waiting > 0}{describeWaiting(status)}{/if}
        <span class="soft">
          {#if host && !hasStandIn}· {host}{/if}
          · {lastContactTime ? t('app.lastContact', { time: lastContactTime }) : t('app.noContact')}
          {#if status.state === 'offline'}· {reason}{/if}
        </span>
      </span>
      {#if importer.isApplying}
        {@render progress(t('app.importing'), importer.share(live.get('importProgress')))}
      {:else if status.catchingUp !== null}
        {@render progress(t('app.catchingUp'), status.catchingUp)}
      {/if}
    {/if}
    {#if pdfs}
      {@render progress(
        t('documents.progress', { done: pdfs.done, total: pdfs.total }),
        pdfs.done / pdfs.total,
      )}
      <button class="quiet" onclick={() => toasts.attempt(call('documents.stop'))}>
        {t('documents.stop')}
      </button>
    {/if}
    {#if printing > 0 && !live.get('printerTrouble')}<span class="row tight soft">
        <Printer />{t('app.printing', { count: printing })}
      </span>{/if}
    {#if demoNetwork}
      <span class="tag info">{t('app.demo')}</span>
      {#if live.isStaff}<IconButton
          icon={Smartphone}
          label={t('phones.openInDemo')}
          onclick={() => toasts.attempt(call('phones.openInDemo'))}
        />{/if}
      <Segmented
        label={t('app.demoNetwork')}
        options={demoNetworks.map((value) => ({ value, label: t(`app.network.${value}`) }))}
        value={demoNetwork}
        onchange={(network) => toasts.attempt(call('demo.setNetwork', network))}
      />
    {:else}
      <span class="station soft clip">{name}</span>
    {/if}
    <span class="buttons">{@render children()}</span>
  </div>
</footer>

<style>
  footer {
    flex: none;
    margin-top: auto;
    background: var(--surface);
    border-top: 1px solid var(--line);
  }
  .dark {
    color: var(--ink);
    color-scheme: dark;
  }
  .bar {
    min-height: 3.125rem;
    padding: 0 1rem;
  }
  .words {
    display: -webkit-box;
    overflow: hidden;
    line-height: 1.15;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    line-clamp: 4;
  }
  .offline {
    background: var(--warn-wash);
  }
  .stand-in {
    background: var(--accent-wash);
  }
  .offline .state {
    color: var(--on-signal-warn);
    background: var(--signal-warn);
  }
  .progress {
    width: 17rem;
    white-space: nowrap;
  }
  .buttons {
    display: flex;
  }
  .buttons:not(:has(*)) {
    display: none;
  }
  .station {
    flex: none;
    max-width: 14rem;
  }

  /* On a narrow screen the words get a line of their own, so that the buttons stay in reach. */
  @media (width < 1100px) {
    .bar {
      flex-wrap: wrap;
      row-gap: 0;
      padding-top: 0.375rem;
    }

    .state {
      margin-inline-end: auto;
    }

    .words {
      flex-basis: calc(100% - 4rem);
      order: 1;
      padding-block: 0.25rem;
    }

    .buttons {
      order: 2;
    }
  }
</style>
