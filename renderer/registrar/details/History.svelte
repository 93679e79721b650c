<script lang="ts">
  import type { Attendee } from '#shared/attendees/attendee';
  import { activeFacts, type CheckInFact } from '#shared/checkIn/checkInFact';
  import type { Reason } from '#shared/checkIn/verdict';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import { shownName } from '../../ui/shownName';
  import { useRegistrar } from '../registrarState.svelte';

  const { attendee }: { attendee: Attendee } = $props();
  const { live } = useFoyer();
  const registrar = useRegistrar();
  const active = $derived(activeFacts(attendee.checkIns));
  const passages = $derived(attendee.checkIns.filter(({ kind }) => kind !== 'undo').reverse());
  const listName = (id: string): string =>
    shownName(live.settings.lists.find((list) => list.id === id)?.name) ?? id;

  const explained = [
    'cancelled',
    'already-in',
    'ticket-type',
    'not-yet-open',
    'closed',
    'pending',
  ] as const satisfies Reason[];
  /** A check-in by an older station names only one reason. */
  const overridesOf = ({ override, overridden }: CheckInFact): (Reason | 'wrong-list')[] =>
    overridden
      ? explained.filter((reason) => overridden.includes(reason))
      : override
        ? [override]
        : [];
</script>

<ol class="small" aria-label={t('registrar.history.label')}>
  {#each passages as fact (fact.id)}
    {@const isActive = active.includes(fact)}
    {@const remarks = [
      fact.at && live.format.when(fact.at, live.now),
      shownName(fact.stationName) ?? t('registrar.history.imported'),
      fact.number !== null && t('registrar.checkInNumber', { number: fact.number }),
      ...overridesOf(fact).map((reason) => t(`registrar.override.${reason}`)),
    ]}
    <li class="row">
      <div class="grow">
        <strong class:undone={!isActive}>
          {t(`registrar.history.fact.${fact.kind === 'out' ? 'out' : 'in'}`)} · {listName(
            fact.listId,
          )}
        </strong>
        <p class="soft">{remarks.filter(Boolean).join(' · ')}</p>
      </div>
      {#if isActive}
        <button
          class="quiet"
          onclick={() => registrar.send({ type: 'undo', passed: [{ attendee, factId: fact.id }] })}
        >
          {t('common.undo')}
        </button>
      {:else}
        <span class="tag neutral">{t('registrar.history.undone')}</span>
      {/if}
    </li>
  {/each}
</ol>

<style>
  li {
    padding-block: 0.375rem;
    border-top: 1px solid var(--line);
  }
  strong {
    font-weight: 600;
  }
  .undone {
    text-decoration: line-through;
  }
  button {
    color: var(--accent);
  }
</style>
