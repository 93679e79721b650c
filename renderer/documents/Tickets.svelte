<!-- Gives codes to those of some people who have none, and saves their tickets. -->
<script lang="ts">
  import type { Selection } from '#shared/screens/selection';
  import { latestAnswer } from '../people/latestAnswer.svelte';
  import { localSheet } from '../print/localSheet';
  import { call } from '../ui/bridge';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import SaveDocuments from './SaveDocuments.svelte';

  const { people }: { people: Selection | null } = $props();
  const { live, toasts } = useFoyer();
  let withListed = $state(false);
  let isGiving = $state(false);
  const what = $derived({ kind: 'ticket', sheet: localSheet(), withListed } as const);
  const listSize = $derived(live.tallies.registered);
  const counts = latestAnswer(
    () => ({ what, people }),
    () => [listSize, isGiving],
    (question) => call('documents.count', question),
  );

  async function give(): Promise<void> {
    isGiving = true;
    await toasts.attempt(call('tickets.give', { people }), (count) =>
      t('tickets.given', { count }),
    );
    isGiving = false;
  }
</script>

{#if counts.current?.withoutCode}
  <Notice tone="info">
    {t('tickets.withoutCode', { count: counts.current.withoutCode })}
    {#snippet action()}<button disabled={isGiving} onclick={give}>
        {t('tickets.give')}
      </button>{/snippet}
  </Notice>
{/if}
<Check
  label={t('tickets.withListed')}
  checked={withListed}
  onchange={(isOn) => (withListed = isOn)}
/>
{#if counts.current}<p>{t('tickets.count', { count: counts.current.due })}</p>{/if}
{#if counts.current?.due}<SaveDocuments {what} {people} />{/if}
