<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { Attendee } from '#shared/attendees/attendee';
  import type { HistoryEntry } from '#shared/attendees/history';
  import { activeFacts, type CheckInFact } from '#shared/checkIn/checkInFact';
  import { isHandOut } from '#shared/checkIn/doorRules';
  import type { Reason } from '#shared/checkIn/verdict';
  import { standingPaymentsOf } from '#shared/payments/deskPayments';
  import { useFoyer } from '../../ui/context';
  import IconButton from '../../ui/IconButton.svelte';
  import { t } from '../../ui/messages';
  import { shownName } from '../../ui/shownName';
  import { useRegistrar } from '../registrarState.svelte';
  import { takeBackPayment } from '../payments/takeBackPayment';
  import { describeEntry } from './describeEntry';

  const { attendee }: { attendee: Attendee } = $props();
  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const active = $derived(activeFacts(attendee.checkIns));
  const listName = (id: string): string =>
    shownName(live.settings.lists.find((list) => list.id === id)?.name) ?? id;

  const explained = [
    'cancelled',
    'already-in',
    'not-valid-now',
    'ticket-type',
    'not-booked',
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

  type Deed = CheckInFact | HistoryEntry;
  interface Line {
    deed: Deed;
    what: string;
    remarks?: string[];
    undo?: () => unknown;
  }

  function lineOfFact(fact: CheckInFact): Line {
    const entered = isHandOut(fact.listId, live.doorRules)
      ? 'handOut.collected'
      : 'registrar.history.fact.in';
    return {
      deed: fact,
      what: `${t(fact.kind === 'out' ? 'registrar.history.fact.out' : entered)} · ${listName(fact.listId)}`,
      remarks: [
        ...overridesOf(fact).map((reason) => t(`registrar.override.${reason}`)),
        ...(fact.number === null ? [] : [t('registrar.checkInNumber', { number: fact.number })]),
      ],
      undo: active.includes(fact)
        ? () => registrar.send({ type: 'undo', passed: [{ attendee, factId: fact.id }] })
        : undefined,
    };
  }

  function lineOfEntry(entry: HistoryEntry): Line | [] {
    const what = describeEntry(entry, attendee);
    const paid = standingPaymentsOf(attendee).find(({ id }) => id === entry.id);
    return what
      ? { deed: entry, what, undo: paid && (() => takeBackPayment(attendee.id, paid, toasts)) }
      : [];
  }

  const { checkIns, history = [] } = $derived(attendee);
  /** The latest first. */
  const lines = $derived(
    [
      ...checkIns.filter(({ kind }) => kind !== 'undo').map(lineOfFact),
      ...history.flatMap(lineOfEntry),
    ]
      .reverse()
      .sort(({ deed: a }, { deed: b }) => Number(a.stamp < b.stamp) - Number(a.stamp > b.stamp)),
  );
  const whenAndWhere = ({ at, stationName }: Deed): string =>
    [
      at && live.format.when(at, live.now),
      shownName(stationName) ?? t('registrar.history.imported'),
    ]
      .filter(Boolean)
      .join(' · ');
</script>

{#if lines.length > 0}
  <ol class="small" aria-label={t('registrar.history.label')}>
    {#each lines as { deed, what, remarks = [], undo } (deed.id)}
      {@const undoing = [...checkIns, ...history].find(({ cancels }) => cancels === deed.id)}
      <li class="row tight">
        <div class="grow">
          <strong class="selectable" class:undone={undoing}>{what}</strong>
          <span class="soft">{[whenAndWhere(deed), ...remarks].join(' · ')}</span>
          {#if undoing}<p class="soft">
              {t('registrar.history.undone')} · {whenAndWhere(undoing)}
            </p>{/if}
        </div>
        {#if undo}<IconButton icon={Undo} label={t('common.undo')} onclick={undo} />{/if}
      </li>
    {/each}
  </ol>
{/if}

<style>
  li {
    padding-block: 0.2rem;
  }
  li + li,
  ol:not(:first-child) {
    border-top: 1px solid var(--line);
  }
  ol:not(:last-child) {
    border-bottom: 1px solid var(--line);
  }
  strong {
    margin-inline-end: 0.25rem;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  span {
    display: inline-block;
  }
  .undone {
    text-decoration: line-through;
  }
  li :global(button) {
    margin-block: -0.2rem;
    margin-inline-end: -0.875rem;
    color: var(--accent);
  }
</style>
