<!-- Check-in lists, or hand-outs, each on one row with its rules and its figures. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { CheckInList } from '#shared/checkIn/checkInList';
  import { scopeAt } from '#shared/checkIn/doorRules';
  import { stockOf } from '#shared/counts/stock';
  import {
    doorTally,
    expectedAt,
    freeSeatsOf,
    mayComeTo,
    occupancyOf,
  } from '#shared/counts/tallies';
  import { useFoyer } from '../../../ui/context';
  import { fieldLabel } from '../../../ui/fieldLabel';
  import { formatItems, formatNumber } from '../../../ui/formats';
  import IconButton from '../../../ui/IconButton.svelte';
  import { t } from '../../../ui/messages';
  import { shownName } from '../../../ui/shownName';

  interface Props {
    lists: CheckInList[];
    areHandOuts: boolean;
    onedit(list: CheckInList): void;
  }
  const { lists, areHandOuts, onedit }: Props = $props();
  const { live } = useFoyer();
  const { tallies, doorRules: rules } = $derived(live);

  const headers = $derived(
    areHandOuts
      ? [t('handOut.filter.arrived'), t('handOut.owedColumn'), t('handOut.leftColumn')]
      : [
          t('dashboard.mayEnter'),
          t('dashboard.arrived'),
          t('settings.lists.missing'),
          t('dashboard.freeSeats'),
          t('registrar.filter.inside'),
        ],
  );

  function figuresOf(list: CheckInList): (number | null)[] {
    const scope = scopeAt(list.id, rules, live.now);
    const [arrived, missing] = [
      doorTally(tallies, 'arrived', scope),
      expectedAt(tallies, scope, rules),
    ];
    if (areHandOuts) {
      const counted = stockOf(list, tallies, scope, rules).flatMap(({ left }) => left ?? []);
      return [
        arrived,
        missing,
        counted.length > 0 ? counted.reduce((sum, left) => sum + Math.max(0, left), 0) : null,
      ];
    }
    const { inside } = occupancyOf(list, tallies, rules, live.now);
    // Without bookings, a seat is free until someone sits in it.
    const free = list.requires
      ? freeSeatsOf(list, tallies, scope, rules)
      : list.capacity && Math.max(0, list.capacity - inside);
    return [mayComeTo(tallies, scope, rules), arrived, missing, free, inside];
  }

  function rulesOf({
    opensAt,
    closesAt,
    ticketTypes,
    requires,
    handOut,
    eachDay,
  }: CheckInList): string {
    const hours = [
      opensAt && live.format.dateAndTime(opensAt),
      closesAt &&
        (opensAt ? live.format.when(closesAt, opensAt) : live.format.dateAndTime(closesAt)),
    ];
    return [
      (opensAt ?? closesAt) && hours.join(' – ').trim(),
      formatItems(ticketTypes),
      requires && `${fieldLabel(requires.field)}: ${formatItems(requires.anyOf)}`,
      handOut?.by && fieldLabel(handOut.by),
      eachDay && t('settings.lists.eachDay'),
    ]
      .filter(Boolean)
      .join(' · ');
  }
</script>

<div class="card">
  <table>
    <thead>
      <tr>
        <th>{t('settings.lists.name')}</th>
        {#each headers as header, at (at)}<th class="figure">{header}</th>{/each}
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each lists as list (list.id)}
        {@const [name, about] = [shownName(list.name), rulesOf(list)]}
        <tr>
          <th scope="row">
            <strong class="clip" title={name}><bdi>{name}</bdi></strong>
            <span class="clip" title={about}>{about}</span>
          </th>
          {#each figuresOf(list) as figure, at (at)}
            <td class="figure figures">{figure === null ? '–' : formatNumber(figure)}</td>
          {/each}
          <td>
            <IconButton
              icon={Pencil}
              label={t('settings.lists.edit', { name })}
              onclick={() => onedit(list)}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .card {
    flex: none;
    padding-inline: 0.375rem;
  }
  tbody :is(th, td) {
    padding-block: 0.125rem;
  }
  tbody th {
    width: 100%;
    max-width: 0;
    font-weight: 400;
  }
  strong,
  span {
    display: block;
    line-height: 1.3;
  }
  strong {
    font-size: 0.9375rem;
    font-weight: 600;
    color: var(--ink);
  }
  .figure {
    min-width: 5rem;
    text-align: end;
  }
  td:last-child {
    padding-inline-end: 0;
  }
</style>
