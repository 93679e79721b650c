<script lang="ts">
  import type { PrintDocument } from '#shared/badges/printDocument';
  import type { Turnout } from '#shared/counts/closingReport';
  import { formatDays } from '#shared/documents/textFields';
  import { sumOf } from '#shared/payments/amounts';
  import { daysOfEvent } from '#shared/settings/eventDetails';
  import { formatMoney, formatNumber, Formats, formatWeekday } from '../../ui/formats';
  import { pageLanguage } from '../../ui/language.svelte';
  import { t } from '../../ui/messages';
  import { shownName } from '../../ui/shownName';
  import { textColourOn } from '../../ui/textColourOn';
  import DayChart from './DayChart.svelte';
  import ReportTable, { type ReportRow } from './ReportTable.svelte';

  const { job }: { job: PrintDocument & { kind: 'closing-report' } } = $props();
  const { report, event, design } = $derived(job);
  const { locale } = $derived(pageLanguage.shown);
  const formats = $derived(new Formats(event.timeZone));
  const unexpected = $derived(report.arrived - (report.registered - report.missing));
  const headline = $derived([
    [t('dashboard.registered'), report.registered],
    [t('dashboard.arrived'), report.arrived],
    [t('dashboard.noShows'), report.missing],
    [t('dashboard.walkIns'), report.walkIns],
  ] as const);

  const turnoutHeaders = $derived([
    t('dashboard.registered'),
    t('dashboard.arrived'),
    t('dashboard.noShows'),
    t('report.turnout'),
  ]);
  const turnoutRow = ({ label, registered, arrived }: Turnout): ReportRow => ({
    label: label || t('dashboard.noType'),
    bar: { part: arrived, whole: registered },
    cells: [
      registered,
      arrived,
      registered - arrived,
      registered > 0 ? (arrived / registered).toLocaleString(locale, { style: 'percent' }) : null,
    ],
  });

  const rooms = $derived(
    report.rooms.map(({ name, capacity, admitted, peak }) => ({
      label: name,
      bar: { part: peak?.count ?? 0, whole: capacity ?? 0 },
      cells: [admitted, peak?.count ?? 0, capacity, peak && formats.dateAndTime(peak.at)],
    })),
  );
  const handOuts = $derived(
    report.handOuts.map(({ name, kind, given, left }, at) => ({
      label: [name, kind || (report.handOuts[at - 1]?.name === name && t('handOut.otherKind'))]
        .filter(Boolean)
        .join(' · '),
      bar: { part: given, whole: left === null ? 0 : given + left },
      cells: [given, left],
    })),
  );
  const money = $derived(
    [...new Set(report.money.map(({ currency }) => currency))].flatMap((currency) => {
      const own = report.money.filter((each) => each.currency === currency);
      const total = { currency, amount: sumOf(own.map(({ amount }) => amount)) };
      return [
        ...own.map((each) => ({
          label: t(`payments.means.${each.means}`),
          cells: [each.count, formatMoney(each)],
        })),
        {
          label: t('payments.total'),
          cells: [sumOf(own.map(({ count }) => count)), formatMoney(total)],
        },
      ];
    }),
  );
</script>

<!-- A pale colour would not show on white paper. -->
<main style:--colour={textColourOn(design.colour) === '#000' ? '#4338ca' : design.colour}>
  <header>
    <p>{t('report.title')}</p>
    <h1><bdi>{shownName(event.name)}</bdi></h1>
    <p>{[formatDays(daysOfEvent(event), locale), event.venue].filter(Boolean).join(' · ')}</p>
  </header>
  <dl>
    {#each headline as [label, count] (label)}<div>
        <dt>{label}</dt>
        <dd>{formatNumber(count)}</dd>
      </div>{/each}
  </dl>
  <p class="note">
    {t('report.asOf', { time: formats.dateAndTime(report.madeAt) })}
    {#if unexpected > 0}{t('report.unexpected', { count: unexpected })}{/if}
  </p>

  <ReportTable
    title={t('dashboard.byType')}
    headers={turnoutHeaders}
    rows={report.byType.map(turnoutRow)}
  />
  {#if report.byGroup.length > 1}
    <ReportTable
      title={t('report.byGroup')}
      headers={turnoutHeaders}
      rows={report.byGroup.map(turnoutRow)}
    />
  {/if}
  <ReportTable
    title={t('report.byDay')}
    headers={[...turnoutHeaders, t('dashboard.walkIns')]}
    rows={report.byDay.map((day) => {
      const row = turnoutRow({ ...day, label: formatWeekday(day.label) });
      return { ...row, cells: [...row.cells, day.walkIns] };
    })}
  />

  {#if report.busiestQuarter}
    {@const { count, at } = report.busiestQuarter}
    <section>
      <h2>{t('report.overTime')}</h2>
      <p>{t('report.busiest', { count, time: formats.dateAndTime(at) })}</p>
      {#each report.byDay.filter(({ slots }) => slots.length > 0) as { label, slots } (label)}
        <DayChart title={formatWeekday(label)} {slots} {formats} />
      {/each}
    </section>
  {/if}

  <ReportTable
    title={t('report.rooms')}
    headers={[
      t('dashboard.arrived'),
      t('report.peak'),
      t('settings.lists.capacity'),
      t('report.peakAt'),
    ]}
    rows={rooms}
  />
  <ReportTable
    title={t('feature.handOuts')}
    headers={[t('handOut.collected'), t('handOut.leftColumn')]}
    rows={handOuts}
  />
  <ReportTable
    title={t('payments.title')}
    headers={[t('report.payments'), t('payments.total')]}
    rows={money}
  />
</main>

<style>
  main {
    padding-inline: 4mm;
    font:
      9.5pt/1.35 'Inter Variable',
      system-ui,
      sans-serif;
    color: #16152b;
  }
  header {
    padding-block: 4mm 5mm;
    font-size: 11pt;
    border-bottom: 1mm solid var(--colour);
  }
  h1 {
    margin: 0;
    font-size: 24pt;
    overflow-wrap: anywhere;
  }
  main :global(h2) {
    margin: 0;
    font-size: 12pt;
    font-weight: 700;
  }
  p,
  dd {
    margin: 0;
  }
  dl {
    display: flex;
    gap: 4mm;
    margin-block: 6mm 3mm;
  }
  dl div {
    flex: 1;
    padding: 3mm 4mm;
    background: #f3f3f8;
    border-radius: 2mm;
  }
  dd {
    font-size: 22pt;
    font-weight: 720;
  }
  .note {
    font-size: 8pt;
    color: #55546a;
  }
  section {
    margin-top: 9mm;
    break-inside: avoid;
  }
</style>
