<script lang="ts">
  import { outcomes } from '#shared/mail/delivery';
  import type { MailProgress } from '#shared/mail/mailing';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { formatNumber } from '../ui/formats';
  import { format, t } from '../ui/messages';
  import Meter from '../ui/Meter.svelte';
  import Notice from '../ui/Notice.svelte';

  const { mailing }: { mailing: MailProgress } = $props();
  const { toasts } = useFoyer();
  const { counts, total, state: standing } = $derived(mailing);
  const done = $derived(outcomes.reduce((sum, outcome) => sum + counts[outcome], 0));
  const tones = { sent: 'good', failed: 'bad', 'no-address': 'neutral', doubtful: 'warn' };
  const label = $derived(
    `${t(`mail.state.${standing}`)} · ${t('dashboard.share', { part: done, whole: total })}`,
  );
</script>

<div class="stack">
  <div class="row">
    <strong class="grow clip"><bdi>{mailing.subject}</bdi></strong><span class="soft figures">
      {label}
    </span>
  </div>
  <Meter {label} share={done / total} />
  <div class="row wrap tight">
    {#each outcomes.filter((outcome) => counts[outcome] > 0) as outcome (outcome)}
      <span class="tag {tones[outcome]}">
        {t(`mail.outcome.${outcome}`)}
        {formatNumber(counts[outcome])}
      </span>
    {/each}
  </div>
  {#if mailing.trouble}<Notice tone="warn">{format(mailing.trouble)}</Notice>{/if}
  {#if counts.doubtful > 0}<small class="soft">{t('mail.doubtfulHint')}</small>{/if}
  <div class="row wrap end">
    {#if standing === 'sending'}
      <small class="grow soft">{t('mail.keepOpen')}</small>
      <button onclick={() => toasts.attempt(call('mail.setStopped', true))}>
        {t('documents.stop')}
      </button>
    {:else if standing === 'stopped'}
      <button class="danger" onclick={() => toasts.attempt(call('mail.discard'))}>
        {t('mail.discard')}
      </button>
      <button class="primary" onclick={() => toasts.attempt(call('mail.setStopped', false))}>
        {t('mail.goOn')}
      </button>
    {:else}
      {#if counts.failed + counts['no-address'] > 0}
        <button onclick={() => toasts.attempt(call('mail.retryUnsent'))}>
          {t('mail.retryUnsent')}
        </button>
      {/if}
      <button onclick={() => toasts.attempt(call('mail.discard'))}>{t('mail.writeAnother')}</button>
    {/if}
  </div>
</div>
