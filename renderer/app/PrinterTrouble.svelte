<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { format, t } from '../ui/messages';

  const { live, toasts } = useFoyer();
  const jobs = $derived(live.get('printJobs') ?? []);
  const failed = $derived(jobs.filter(({ failure }) => failure));
  const trouble = $derived(live.get('printerTrouble'));
</script>

{#if trouble ?? failed[0]}
  <div class="row small" role="alert">
    <Printer />
    {#if trouble}
      <span class="grow clip">
        <strong>{format(trouble)}</strong>
        {t('app.printWaiting', { count: jobs.length - failed.length })}
      </span>
    {:else if failed[0]}
      <span class="grow clip">
        {t('app.printFailed', {
          count: failed.length,
          title: format(failed[0].titleMessage, failed[0].title),
          reason: format(failed[0].failureMessage, failed[0].failure),
        })}
      </span>
      <button class="quiet" onclick={() => toasts.attempt(call('print.retry'))}>
        {t('common.tryAgain')}
      </button>
    {/if}
    {#if jobs.length > 0}
      <button class="quiet" onclick={() => toasts.attempt(call('print.dismiss'))}>
        {t(trouble ? 'app.printDrop' : 'common.dismiss')}
      </button>
    {/if}
  </div>
{/if}

<style>
  div {
    min-height: 3.125rem;
    padding: 0 1rem;
    color: var(--bad);
    background: var(--bad-wash);
  }
</style>
