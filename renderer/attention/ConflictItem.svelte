<script lang="ts">
  import type { ConflictEntry } from '#shared/screens/attention';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { formatAttendeeNumber } from '../ui/formats';
  import { t } from '../ui/messages';

  const { entry }: { entry: ConflictEntry } = $props();
  const { live, toasts } = useFoyer();
  const { attendee, conflict, other } = $derived(entry);
  const id = $derived(attendee.id);
  const when = (instant: string | null): string =>
    instant ? live.format.when(instant, live.now) : '';

  const evidence = $derived(
    conflict.kind === 'duplicate'
      ? [other ?? attendee, attendee].map(({ number, registeredAt, ticketCode }) =>
          [
            formatAttendeeNumber(number),
            t('attention.registered', { time: when(registeredAt) }),
            ticketCode,
          ]
            .filter(Boolean)
            .join(' · '),
        )
      : conflict.facts.map(({ at, stationName, listId }) =>
          [when(at), stationName, live.settings.lists.find((list) => list.id === listId)?.name]
            .filter(Boolean)
            .join(' · '),
        ),
  );
</script>

<div class="row wrap">
  <div class="grow stack tight">
    <h3 class="row wrap">
      <bdi>{attendee.name ?? t('common.noName')}</bdi><span class="tag warn">
        {t(`attention.conflict.${conflict.kind}.tag`)}
      </span>
    </h3>
    <p>{t(`attention.conflict.${conflict.kind}.meaning`)}</p>
    <ul class="soft small figures">
      {#each evidence as line, at (at)}<li>{line}</li>{/each}
    </ul>
  </div>
  <button onclick={() => toasts.attempt(call('attention.accept', { id, key: conflict.key }))}>
    {other ? t('attention.keepBoth') : t('attention.accept')}
  </button>
  {#if other}
    <button
      class="primary"
      onclick={() => toasts.attempt(call('attention.merge', { id, into: other.id }))}
    >
      {t('attention.merge')}
    </button>
  {:else if conflict.kind === 'admitted-deleted'}
    <button class="primary" onclick={() => toasts.attempt(call('desk.undelete', { id }))}>
      {t('attention.putBack')}
    </button>
  {/if}
</div>
