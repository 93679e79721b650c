<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import Wifi from '@lucide/svelte/icons/wifi';
  import WifiOff from '@lucide/svelte/icons/wifi-off';
  import type { Snippet } from 'svelte';
  import { demoNetworks } from '#shared/screens/appState';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Meter from '../ui/Meter.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { common } from '../ui/text';
  import { text } from './text';

  const { children }: { children: Snippet } = $props();
  const { live, toasts, importer } = useFoyer();
  const status = $derived(live.get('connection'));
  const demoNetwork = $derived(live.session?.demoNetwork);
  const jobs = $derived(live.get('printJobs') ?? []);
  const failed = $derived(jobs.filter(({ failure }) => failure));
  const tones = { connecting: 'neutral', online: 'good', offline: 'warn', rejected: 'bad' };
  const lastContact = $derived(status?.lastContactAt ?? null);
  const lastContactTime = $derived(lastContact && live.format.when(lastContact, live.now));
</script>

{#snippet progress(label: string, share: number)}
  <div class="progress row">
    {label}
    <div class="grow"><Meter {label} {share} /></div>
  </div>
{/snippet}

<footer class:dark={live.preferences.mode === 'game' && !live.session?.lock.staffPresent}>
  {#if failed[0]?.failure}
    <div class="trouble row small" role="alert">
      <Printer />
      <span class="grow clip">
        {text.printFailed(failed.length, failed[0].title, failed[0].failure)}
      </span>
      <button class="quiet" onclick={() => toasts.attempt(call('print.retry'))}>
        {common.tryAgain}
      </button>
      <button class="quiet" onclick={() => toasts.attempt(call('print.dismiss'))}>
        {common.dismiss}
      </button>
    </div>
  {/if}
  <div class="bar row small" class:offline={status?.state === 'offline'}>
    {#if status}
      <span class="state tag {tones[status.state]}" role="status">
        {#if status.state === 'online'}<Wifi />{:else}<WifiOff />{/if}
        {text.states[status.state]}
      </span>
      <span class="grow clip" title={status.reason}>
        {text.waiting(status)}
        <span class="soft">
          · {text.lastContact(lastContactTime)}
          {#if status.state === 'offline'}· {status.reason}{/if}
        </span>
      </span>
      {#if importer.isApplying}
        {@render progress(text.importing, importer.share(live.get('importProgress')))}
      {:else if status.catchingUp !== null}
        {@render progress(text.catchingUp, status.catchingUp)}
      {/if}
    {/if}
    {#if jobs.length > failed.length}<span class="row tight soft">
        <Printer />{text.printing(jobs.length - failed.length)}
      </span>{/if}
    {#if demoNetwork}
      <span class="tag info">{text.demo}</span>
      <Segmented
        label={text.demoNetwork}
        options={demoNetworks.map((value) => ({ value, label: text.networks[value] }))}
        value={demoNetwork}
        onchange={(network) => toasts.attempt(call('demo.setNetwork', network))}
      />
    {:else}
      <span class="station soft clip">{live.get('identity')?.name}</span>
    {/if}
    {@render children()}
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
  .bar,
  .trouble {
    min-height: 3.125rem;
    padding: 0 1rem;
  }
  .offline {
    background: var(--warn-wash);
  }
  .offline .state {
    color: var(--on-signal-warn);
    background: var(--signal-warn);
  }
  .trouble {
    color: var(--bad);
    background: var(--bad-wash);
  }
  .progress {
    width: 17rem;
    white-space: nowrap;
  }
  .station {
    max-width: 14rem;
  }
</style>
