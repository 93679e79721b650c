<script lang="ts">
  import { untrack } from 'svelte';
  import { fieldKey } from '#shared/attendees/fieldValues';
  import { mainEntrance } from '#shared/checkIn/checkInList';
  import { breakdownBy } from '#shared/counts/attendance';
  import { dashboardFigures } from '#shared/counts/dashboardFigures';
  import { freeSeatsOf, listsWithPast, occupancyOf } from '#shared/counts/tallies';
  import { dayOf } from '#shared/time/eventTime';
  import { formatGameTime, teamName } from '../game/scoreFormats';
  import { useFoyer } from '../ui/context';
  import { fieldLabel } from '../ui/fieldLabel';
  import { formatNumber, formatWeekday } from '../ui/formats';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import { shownName } from '../ui/shownName';
  import { arrivalBars } from './arrivalBars';
  import ArrivalChart from './ArrivalChart.svelte';
  import BarList from './BarList.svelte';
  import { DashboardView } from './dashboardView.svelte';
  import StockTable from './StockTable.svelte';
  import ValueArrivals from './ValueArrivals.svelte';

  const { live } = useFoyer();
  const { tallies } = $derived(live);
  const connection = $derived(live.get('connection'));
  const view = new DashboardView(live);
  const { list, scope, breakdown } = $derived(view);
  const version = $derived({ tallies, listId: view.listId, state: connection?.state });
  $effect(() => {
    if (version) void untrack(() => view.refresh());
  });

  const chart = $derived(
    arrivalBars(breakdownBy(breakdown, 'slot', scope.day), Date.parse(live.now)),
  );
  const rowsOf = (counts: [string, number][]): { label: string; count: number }[] =>
    counts.map(([label, count]) => ({ label, count })).sort((a, b) => b.count - a.count);
  const counts = $derived(
    dashboardFigures(list, scope.day, { tallies, breakdown, rules: live.doorRules }),
  );
  const byType = $derived(
    counts.byType.map(({ type, arrived, registered }) => ({
      label: type || t('dashboard.noType'),
      count: arrived,
      of: registered,
    })),
  );
  const isOver = $derived(scope.day !== null && scope.day < view.today);

  const isForSome = $derived(list.ticketTypes.length > 0 || list.requires !== undefined);
  const places = $derived(live.lists.filter(({ handOut }) => !handOut));
  const choosable = $derived(listsWithPast(live.settings.lists, tallies));
  const freeSeats = $derived(
    list.requires && !list.handOut ? freeSeatsOf(list, tallies, scope, live.doorRules) : null,
  );

  const figures = $derived([
    {
      label: t(
        list.requires
          ? 'dashboard.booked'
          : isForSome
            ? 'dashboard.mayEnter'
            : 'dashboard.registered',
      ),
      value:
        list.id === mainEntrance.id && !isForSome && !scope.day && !list.opensAt && !list.closesAt
          ? (live.get('totalAttendeeCount') ?? 0)
          : counts.registered,
    },
    {
      label: t(list.handOut ? 'handOut.filter.arrived' : 'dashboard.arrived'),
      value: counts.arrived,
    },
    {
      label: t(
        list.handOut
          ? 'handOut.filter.not-arrived'
          : isOver
            ? 'dashboard.noShows'
            : 'dashboard.expected',
      ),
      value: counts.missing,
    },
    ...(freeSeats === null ? [] : [{ label: t('dashboard.freeSeats'), value: freeSeats }]),
    { label: t('dashboard.walkIns'), value: counts.walkIns },
    ...(places.length > 1 && freeSeats === null
      ? [{ label: t('dashboard.headcount'), value: counts.headcount }]
      : []),
  ]);
  const inside = $derived(
    places
      .map((each) => {
        const { inside: count, isFull: full } = occupancyOf(
          each,
          tallies,
          live.doorRules,
          live.now,
        );
        const isOpen = (each.opensAt ?? '') <= live.now && live.now <= (each.closesAt ?? live.now);
        // Only a few rows fit, so the chosen list comes first, and then the open ones.
        const rank = each === list ? 0 : isOpen ? 1 : 2;
        return {
          label: each.name,
          count,
          of: each.capacity,
          full,
          rank,
        };
      })
      .sort((a, b) => a.rank - b.rank),
  );
  const handOuts = $derived(list.handOut ? [list] : live.lists.filter(({ handOut }) => handOut));
  const rides = $derived(rowsOf(counts.rides));
  const panels = $derived([
    { title: t('dashboard.byType'), rows: byType },
    { title: t('dashboard.inside'), rows: inside },
    { title: t('dashboard.byDesk'), rows: rowsOf(breakdownBy(breakdown, 'desk', scope.day)) },
    ...(live.hasRides || rides.length > 0 ? [{ title: t('dashboard.rides'), rows: rides }] : []),
  ]);
  const isPublic = $derived(live.preferences.mode === 'dashboard');
  const fields = $derived(isPublic ? (live.settings.dashboard.countedBy ?? []) : live.fields);
  let chosenKey = $state<string>();
  const field = $derived(
    fields.find(
      (each) =>
        fieldKey(each) === (chosenKey ?? live.settings.dashboard.countedBy?.map(fieldKey)[0]),
    ),
  );
  const bestTimes = $derived(
    ['classic', scope.day ?? dayOf(live.now, live.settings.event.timeZone)].flatMap(
      (key) => live.get('leaderboards')?.[key]?.slice(0, 2) ?? [],
    ),
  );

  const barLength = (minutes: number): string =>
    minutes < 60
      ? t('dashboard.perMinutes', { minutes })
      : t('dashboard.perHours', { hours: minutes / 60 });
</script>

<div class="dashboard stack">
  {#snippet choices()}
    {#if choosable.length > 1}
      <select
        aria-label={t('registrar.door.list')}
        bind:value={() => list.id, (id) => (view.listId = id)}
      >
        {#each choosable as { id, name } (id)}<option value={id}>
            {shownName(name)}
          </option>{/each}
      </select>
    {/if}
    {#if view.days.length > 1 || scope.day}
      <select
        aria-label={t('common.day')}
        bind:value={
          () => scope.day,
          (day) => (view.chosenDay = day === view.today && list.eachDay ? undefined : day)
        }
      >
        <option value={null}>{t('common.allDays')}</option>
        {#each view.days as day (day)}<option value={day}>{formatWeekday(day)}</option>{/each}
      </select>
    {/if}
    {#if fields.length > (isPublic ? 1 : 0)}
      <select
        aria-label={t('dashboard.countBy')}
        bind:value={() => (field ? fieldKey(field) : ''), (key) => (chosenKey = key)}
      >
        <option value="">{t('dashboard.countByNothing')}</option>
        {#each fields as each (fieldKey(each))}<option value={fieldKey(each)}>
            {fieldLabel(each)}
          </option>{/each}
      </select>
    {/if}
  {/snippet}
  <div class="head row">
    {#if isPublic}
      <h1 class="grow clip">{shownName(live.settings.event.name)}</h1>
      {@render choices()}
      <p class="clock figures">{live.format.time(live.now)}</p>
    {:else}
      {@render choices()}
    {/if}
  </div>
  {#if connection?.state === 'offline' || connection?.state === 'rejected'}
    <Notice tone="warn">
      {connection.lastContactAt
        ? t('dashboard.outOfTouch', { time: live.format.when(connection.lastContactAt, live.now) })
        : t('dashboard.noContact')}
    </Notice>
  {/if}

  <div class="grid">
    <dl>
      {#each figures as { label, value } (label)}
        <div class="card">
          <dt class="soft clip">{label}</dt>
          <dd class="figures">{formatNumber(value)}</dd>
        </div>
      {/each}
    </dl>

    <section class="arrivals card" aria-label={t('dashboard.arrivals')}>
      <h2>
        {t('dashboard.arrivals')} <span class="soft">{chart && barLength(chart.minutes)}</span>
      </h2>
      {#if chart}<ArrivalChart bars={chart.bars} />{:else}<p class="none soft">
          {t('dashboard.noArrivals')}
        </p>{/if}
    </section>

    <section class="recent card" aria-label={t('dashboard.recent')}>
      <h2>{t('dashboard.recent')}</h2>
      <ol>
        {#each live.get('mostRecentRegistrations') ?? [] as { id, name, registeredAt } (id)}
          <li class="row">
            <span class="grow clip"><bdi>{name ?? t('common.noName')}</bdi></span><span
              class="soft figures"
            >
              {live.format.time(registeredAt)}
            </span>
          </li>
        {:else}
          <li class="soft">{t('dashboard.nothingYet')}</li>
        {/each}
      </ol>
    </section>

    <div class="panels">
      {#if field}
        <section class="card" aria-label={fieldLabel(field)}>
          <h2 class="clip">
            <bdi>{fieldLabel(field)}</bdi>
            <!-- Values are counted by day only where the list resets each day. -->
            {#if scope.day && !list.eachDay}<span class="soft">{t('common.allDays')}</span>{/if}
          </h2>
          <ValueArrivals
            query={{ field, listId: list.id, day: list.eachDay ? scope.day : null }}
            {isPublic}
          />
        </section>
      {/if}
      {#if handOuts.length > 0}
        <section class="card" aria-label={t('feature.handOuts')}>
          <StockTable {handOuts} />
        </section>
      {/if}
      {#each panels as { title, rows } (title)}
        <section class="card" aria-label={title}>
          <h2>{title}</h2>
          <BarList {rows} />
        </section>
      {/each}
    </div>

    <section class="times card" aria-label={t('dashboard.bestTimes')}>
      <h2>{t('dashboard.bestTimes')}</h2>
      <ol>
        {#each bestTimes as score (score.id)}
          <li class="row">
            <span class="grow">
              <span class="clip">{teamName(score.names)}</span><small class="soft">
                {t(`game.board.${score.kind}`)}
              </small>
            </span>
            <strong class="figures">{formatGameTime(score.time)}</strong>
          </li>
        {:else}
          <li class="soft">{t('dashboard.nothingYet')}</li>
        {/each}
      </ol>
    </section>
  </div>
</div>

<style>
  /* Sized by the viewport, so that the dashboard fills a wall display without scrolling. */
  .dashboard {
    flex: 1;
    gap: 0.75em;
    min-height: 0;
    padding: 1em;
    overflow: auto;
    font-size: max(14px, min(2.05vh, 1.2vw));
  }
  h1,
  .clock {
    font-size: 1.6em;
    font-weight: 700;
  }
  .head:not(:has(*)) {
    display: none;
  }
  select {
    width: auto;
    max-width: 18em;
    font-weight: 570;
    text-overflow: ellipsis;
    border-color: var(--line);
  }
  .panels {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    grid-column: span 4;
    gap: 0.75em;
  }
  .grid {
    display: grid;
    flex: 1;
    grid-template: auto minmax(9em, 1fr) auto / repeat(5, minmax(0, 1fr));
    gap: 0.75em;
  }
  .card {
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    min-width: 0;
    padding: 0.9em 1.1em;
  }
  dl {
    display: flex;
    grid-column: span 4;
    gap: 0.75em;
  }
  dl .card {
    flex: 1;
    gap: 0;
  }
  dd {
    font-size: 2.7em;
    font-weight: 730;
    line-height: 1.1;
    letter-spacing: -0.03em;
  }
  h2 {
    font-size: 1em;
  }
  h2 span {
    font-weight: 400;
  }
  .arrivals {
    grid-area: 2 / 1 / auto / span 4;
  }
  .recent {
    grid-area: 1 / 5 / span 2;
  }
  .recent ol {
    display: grid;
    flex: 1;
    grid-template: repeat(10, 1fr) / minmax(0, 1fr);
  }
  .recent li {
    animation: arrive 600ms;
  }
  li {
    font-size: 0.9em;
  }
  .times .clip,
  small {
    display: block;
    line-height: 1.25;
  }
  .times li + li {
    margin-top: 0.4em;
  }
  .none {
    margin: auto;
  }

  @media (orientation: portrait) {
    .grid {
      grid-template: auto minmax(12em, 1fr) / repeat(2, minmax(0, 1fr));
    }
    dl,
    .arrivals {
      grid-area: auto / 1 / auto / span 2;
    }
    dl .card {
      justify-content: space-between;
    }
    dt {
      white-space: normal;
    }
    .recent {
      grid-area: 4 / 1;
    }
    .panels {
      grid-area: 3 / 1 / auto / span 2;
      grid-auto-flow: row;
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }

  @keyframes arrive {
    from {
      translate: 0 -0.5em;
    }
  }
</style>
