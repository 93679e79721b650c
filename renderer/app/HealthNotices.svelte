<!-- What is amiss at the host, for organisers: a second copy of it, a filling disk, a clock in doubt. -->
<script lang="ts">
  import { instantOf } from '#shared/time/clock';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';

  const { live, toasts } = useFoyer();
  const { copyAt, freeMegabytes, clock } = $derived(live.get('connection')?.health ?? {});
</script>

{#if copyAt}
  <Notice tone="bad">
    <strong>{t('app.health.copy', { address: copyAt })}</strong>
    {t('app.health.copyHint')}
  </Notice>
{/if}
{#if freeMegabytes !== undefined}
  <Notice tone="warn">{t('app.health.disk', { megabytes: freeMegabytes })}</Notice>
{/if}
{#if clock}
  <Notice tone="warn">
    <strong>{t(`app.health.clock.${clock.cause}`)}</strong>
    {t('app.health.clock.which')}
    {#snippet action()}
      <div class="row tight wrap">
        {#each [0, clock.shiftMs] as shiftMs (shiftMs)}
          <button onclick={() => toasts.attempt(call('clock.choose', { shiftMs }))}>
            {live.format.dateAndTime(instantOf(Date.parse(live.now) + shiftMs))}
          </button>
        {/each}
      </div>
    {/snippet}
  </Notice>
{/if}
