<!-- Two entries side by side, and the one that their merge leaves. What will be lost is struck out. -->
<script lang="ts">
  import { codesOf, type Attendee } from '#shared/attendees/attendee';
  import { previewOfMerge } from '#shared/attendees/mergeByHand';
  import { activeNotes } from '#shared/attendees/notes';
  import { activeFacts } from '#shared/checkIn/checkInFact';
  import { useFoyer } from '../../ui/context';
  import { formatAttendeeNumber } from '../../ui/formats';
  import { t } from '../../ui/messages';

  const { kept, duplicate }: { kept: Attendee; duplicate: Attendee } = $props();
  const { live } = useFoyer();
  const merged = $derived(previewOfMerge(duplicate, kept));
  const textFields = [
    'name',
    'preferredName',
    'email',
    'company',
    'ticketType',
    'orderNumber',
    'alert',
    'addOns',
  ] as const;

  type Values = (attendee: Attendee) => (string | null | undefined)[];
  const checkInsOf: Values = ({ checkIns }) =>
    activeFacts(checkIns).flatMap(({ kind, at }) =>
      kind === 'in' ? (at ? live.format.when(at, live.now) : t('registrar.history.imported')) : [],
    );

  const rows = $derived.by(() => {
    const columns = Object.keys({ ...kept.extras, ...duplicate.extras });
    const all: [label: string, Values][] = [
      ...textFields.map((field): [string, Values] => [
        t(`field.${field}`),
        (each) => [each[field]].flat(),
      ]),
      [t('field.status'), ({ status }) => [t(`status.${status}`)]],
      [t('field.ticketCode'), codesOf],
      [t('registrar.row.arrived'), checkInsOf],
      [t('registrar.merge.notes'), ({ notes }) => activeNotes(notes).map(({ text }) => text)],
      ...columns.map((column): [string, Values] => [column, ({ extras }) => [extras[column]]]),
    ];
    return all
      .map(([label, valuesOf]) => ({
        label,
        cells: [kept, duplicate, merged].map((each) =>
          valuesOf(each).filter((value): value is string => !!value),
        ),
      }))
      .filter(({ cells }) => cells.some((values) => values.length > 0));
  });
</script>

{#snippet heading(title: string, { number, source }: Attendee)}
  <th scope="col">
    {title}
    <small class="soft">
      {formatAttendeeNumber(number)}{#if source === 'walk-in'}&nbsp;· {t(
          'registrar.details.walkIn',
        )}{/if}
    </small>
  </th>
{/snippet}

<table class="small">
  <thead>
    <tr>
      <td></td>
      {@render heading(t('registrar.merge.kept'), kept)}
      {@render heading(t('registrar.merge.duplicate'), duplicate)}
      <th scope="col">{t('registrar.merge.result')}</th>
    </tr>
  </thead>
  <tbody>
    {#each rows as { label, cells }, row (row)}
      <tr>
        <th scope="row" class="soft">{label}</th>
        {#each cells as values, column (column)}
          <td>
            {#each values as value, at (at)}
              {@const isKept = cells[2]?.some((result) =>
                ` · ${result} · `.includes(` · ${value} · `),
              )}
              <svelte:element this={isKept ? 'div' : 'del'}><bdi>{value}</bdi></svelte:element>
            {/each}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 0.4rem 0.75rem;
    text-align: start;
    vertical-align: top;
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  tr > :first-child {
    width: 17%;
    padding-inline-start: 0;
    font-weight: 400;
  }
  tr > :last-child {
    font-weight: 620;
    background: var(--accent-wash);
  }
  small {
    font-weight: 400;
  }
  del {
    display: block;
    color: var(--ink-soft);
  }
</style>
