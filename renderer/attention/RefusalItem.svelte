<script lang="ts">
  import type { AttendeeEdit } from '#shared/attendees/attendee';
  import type { Refusal } from '#shared/screens/attention';
  import AttendeeFields from '../registrar/forms/AttendeeFields.svelte';
  import ColumnFields from '../registrar/forms/ColumnFields.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Form from '../ui/Form.svelte';
  import { format, t } from '../ui/messages';

  const { refusal }: { refusal: Refusal } = $props();
  const { toasts } = useFoyer();
  const { subjectId, name, problem, types, details } = $derived(refusal);
  const changes = $derived([...new Set(types)].map((type) => t(`attention.change.${type}`)));
  let fixed = $state<AttendeeEdit | null>(null);

  async function resend(): Promise<void> {
    // Leaves out blank fields that the refused change did not have, which would erase stored values.
    const touched = Object.entries(fixed ?? {}).filter(
      ([field, value]) => value || (details && field in details),
    );
    await call('attention.resend', {
      subjectId,
      fixed: fixed ? Object.fromEntries(touched) : undefined,
    });
  }
</script>

<div class="stack">
  <div class="row wrap">
    <div class="grow stack tight">
      <h3 class="row wrap">
        {#if name}<bdi>{name}</bdi>{/if}<span class="tag bad">{t('attention.refused')}</span>
      </h3>
      <p class="selectable">{format(problem.detailMessage, problem.detail)}</p>
      <p class="soft small">{t('attention.notSaved', { changes })}</p>
    </div>
    {#if !fixed}
      <button
        class="quiet danger"
        onclick={() => toasts.attempt(call('attention.discard', { subjectId }))}
      >
        {t('attention.discard')}
      </button>
      {#if details}<button onclick={() => (fixed = { ...details })}>
          {t('attention.fix')}
        </button>{/if}
      <button class="primary" onclick={() => toasts.attempt(resend())}>
        {t('attention.resend')}
      </button>
    {/if}
  </div>
  {#if fixed}
    <Form onsubmit={resend}>
      <AttendeeFields bind:details={fixed} />
      {#if fixed.columns}<ColumnFields
          headers={Object.keys(fixed.columns)}
          bind:columns={fixed.columns}
        />{/if}
      {#snippet actions()}
        <button type="button" onclick={() => (fixed = null)}>{t('common.cancel')}</button>
        <button class="primary">{t('attention.resend')}</button>
      {/snippet}
    </Form>
  {/if}
</div>
