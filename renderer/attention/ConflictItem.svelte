<script lang="ts">
  import type { Attendee } from '#shared/attendees/attendee';
  import { groupNamesOf } from '#shared/attendees/groups';
  import type { CheckInFact } from '#shared/checkIn/checkInFact';
  import type { ConflictEntry } from '#shared/screens/attention';
  import { describePayment } from '../registrar/payments/describePayment';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { formatAttendeeNumber } from '../ui/formats';
  import { t } from '../ui/messages';
  import { shownName } from '../ui/shownName';
  import { describeConflict } from './describeConflict';

  const { entry }: { entry: ConflictEntry } = $props();
  const { live, toasts } = useFoyer();
  const { attendee, conflict, other } = $derived(entry);
  const { name, tag, meaning } = $derived(describeConflict(entry));
  const id = $derived(attendee.id);
  const mergeInto = $derived(conflict.kind === 'duplicate' ? other?.id : undefined);
  const when = (instant: string | null): string =>
    instant ? live.format.when(instant, live.now) : '';

  const entryLine = (person: Attendee): (string | null)[] => [
    formatAttendeeNumber(person.number),
    other && other.name !== attendee.name ? person.name : null,
    live.settings.groups.length > 1 ? groupNamesOf(person, live.settings.groups).join(', ') : null,
    other && other.email !== attendee.email ? person.email : null,
    t('attention.registered', { time: when(person.registeredAt) }),
    person.ticketCode,
  ];
  const factLine = ({ at, stationName, listId }: CheckInFact): (string | null)[] => [
    when(at),
    shownName(stationName),
    shownName(live.settings.lists.find((list) => list.id === listId)?.name) ?? null,
    attendee.placeholder ? attendee.ticketCode : null,
  ];
  const evidence = $derived(
    'facts' in conflict
      ? conflict.facts.map(factLine)
      : 'payments' in conflict
        ? conflict.payments.map(({ at, stationName, payment }) => [
            when(at),
            shownName(stationName),
            describePayment(payment),
          ])
        : (other && !other.deleted ? [other, attendee] : [attendee]).map(entryLine),
  );
</script>

<div class="row wrap">
  <div class="grow stack tight">
    <h3 class="row wrap"><bdi>{name}</bdi><span class="tag warn">{tag}</span></h3>
    <p>{meaning}</p>
    <ul class="soft small figures selectable">
      {#each evidence as line, at (at)}<li>{line.filter(Boolean).join(' · ')}</li>{/each}
    </ul>
  </div>
  <button onclick={() => toasts.attempt(call('attention.accept', { id, key: conflict.key }))}>
    {mergeInto ? t('attention.keepBoth') : t('attention.accept')}
  </button>
  {#if mergeInto}
    <button
      class="primary"
      onclick={() => toasts.attempt(call('attention.merge', { id, into: mergeInto }))}
    >
      {t('attention.merge')}
    </button>
  {:else if conflict.kind === 'admitted-deleted' || conflict.kind === 'deleted-survivor'}
    <button class="primary" onclick={() => toasts.attempt(call('desk.undelete', { id }))}>
      {t('attention.putBack')}
    </button>
  {/if}
</div>
