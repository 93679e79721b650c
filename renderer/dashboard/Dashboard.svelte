<script lang="ts">
  import { mainEntrance } from '#shared/checkIn/checkInList';
  import { filterCounts, isFull, tally, tallyGroup } from '#shared/counts/tallies';
  import { dayOf } from '#shared/time/eventTime';
  import { formatGameTime, teamName } from '../game/scoreFormats';
  import { useFoyer } from '../ui/context';
  import { formatNumber } from '../ui/formats';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import { arrivalBars } from './arrivalBars';
  import ArrivalChart from './ArrivalChart.svelte';
  import BarList from './BarList.svelte';

  const { live } = useFoyer();
  const tallies = $derived(live.get('tallies') ?? {});
  const connection = $derived(live.get('connection'));
  const counts = $derived(filterCounts(tallies, mainEntrance.id));
  const chart = $derived(arrivalBars(tallyGroup(tallies, 'slot'), Date.parse(live.now)));
  const largestFirst = (group: 'type' | 'desk' | 'rides'): [string, number][] =>
    tallyGroup(tallies, group).sort((a, b) => b[1] - a[1]);

  const figures = $derived([
    { label: t('dashboard.registered'), value: live.get('totalAttendeeCount') ?? 0 },
    { label: t('dashboard.arrived'), value: counts.arrived },
    { label: t('dashboard.expected'), value: counts['not-arrived'] },
    { label: t('dashboard.walkIns'), value: tally(tallies, 'walkIns') },
    ...(live.settings.lists.length > 1
      ? [{ label: t('dashboard.headcount'), value: tally(tallies, 'headcount') }]
      : []),
  ]);
  const panels = $derived({
    byType: largestFirst('type').map(([type, of]) => ({
      label: type || t('dashboard.noType'),
      count: tally(tallies, `typeArrived:${type}`),
      of,
    })),
    inside: live.settings.lists.map((list) => ({
      label: list.name,
      count: tally(tallies, `inside:${list.id}`),
      of: list.capacity,
      full: isFull(list, tallies),
    })),
    byDesk: largestFirst('desk').map(([label, count]) => ({ label, count })),
    rides: largestFirst('rides').map(([label, count]) => ({ label, count })),
  });
  const bestTimes = $derived(
    ['classic', dayOf(live.now, live.settings.event.timeZone)].flatMap(
      (key) => live.get('leaderboards')?.[key]?.slice(0, 2) ?? [],
    ),
  );

  const barLength = (minutes: number): string =>
    minutes < 60
      ? t('dashboard.perMinutes', { minutes })
      : t('dashboard.perHours', { hours: minutes / 60 });
</script>

<div class="dashboard stack">
  {#if live.preferences.mode === 'dashboard'}
    <div class="row">
      <h1 class="grow clip">{live.settings.event.name}</h1>
      <p class="clock figures">{live.format.time(live.now)}</p>
    </div>
  {/if}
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

    {#each ['byType', 'inside', 'byDesk', 'rides'] as const as panel (panel)}
      <section class="card" aria-label={t(`dashboard.${panel}`)}>
        <h2>{t(`dashboard.${panel}`)}</h2>
        <BarList rows={panels[panel]} />
      </section>
    {/each}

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
  /* Sized by the screen, so that it fills a wall and never scrolls there. */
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
    .recent {
      grid-area: auto;
    }
  }

  @keyframes arrive {
    from {
      translate: 0 -0.5em;
    }
  }
</style>
