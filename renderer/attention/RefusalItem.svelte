<script lang="ts">
  import type { AttendeeEdit } from '#shared/attendees/attendee';
  import type { Refusal } from '#shared/screens/attention';
  import AttendeeFields from '../registrar/forms/AttendeeFields.svelte';
  import ColumnFields from '../registrar/forms/ColumnFields.svelte';
  import { RideDraft } from '../rides/rideDraft.svelte';
  import RideForm from '../rides/RideForm.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Form from '../ui/Form.svelte';
  import { format, t } from '../ui/messages';
  import { shownName } from '../ui/shownName';

  const { refusal }: { refusal: Refusal } = $props();
  const { live, toasts } = useFoyer();
  const { subjectId, name, problem, types, details, ride, from } = $derived(refusal);
  const changes = $derived([...new Set(types)].map((type) => t(`attention.change.${type}`)));
  let fixed = $state<AttendeeEdit | null>(null);

  let draft = $state.raw<RideDraft>();

  const discard = (): Promise<void> => call('attention.discard', { subjectId });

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
      {#if from}<p class="soft small">
          {t('attention.refusedAt', {
            station: shownName(from.stationName),
            time: live.format.when(from.at, live.now),
          })}
        </p>{/if}
    </div>
    {#if !fixed && !draft}
      <button class="quiet danger" onclick={() => toasts.attempt(discard())}>
        {t('attention.discard')}
      </button>
      {#if details}<button onclick={() => (fixed = { ...details })}>
          {t('attention.fix')}
        </button>{/if}
      {#if ride && live.preferences.mode === 'registrar'}<button
          class:primary={from}
          onclick={() => (draft = new RideDraft(live, ride))}
        >
          {t('rides.bookAgain')}
        </button>{/if}
      {#if !from || details}<button class="primary" onclick={() => toasts.attempt(resend())}>
          {t('attention.resend')}
        </button>{/if}
    {/if}
  </div>
  {#if draft}
    <RideForm bind:draft onbooked={discard} oncancel={() => (draft = undefined)} />
  {:else if fixed}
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
