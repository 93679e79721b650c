<script lang="ts">
  import type { PrintDocument } from '#shared/badges/printDocument';
  import { Formats } from '../ui/formats';
  import { t } from '../ui/messages';
  import { shownName } from '../ui/shownName';
  import { describeValidity } from '../verdict/verdictReason';

  const { job }: { job: PrintDocument & { kind: 'paper-list' } } = $props();
  const formats = $derived(new Formats(job.event.timeZone));
  const time = $derived(formats.dateAndTime(job.madeAt));
  const when = (instant: string): string => formats.when(instant, job.madeAt);
  /** Some shops' ticket codes fill a line. The first characters are enough to compare. */
  const shortened = (code: string | null): string | null =>
    code && code.length > 16 ? `${code.slice(0, 15)}…` : code;
</script>

<table>
  <colgroup>
    <col class="tick" /><col /><col class="company" /><col class="type" /><col class="code" />
  </colgroup>
  <thead>
    <tr>
      <th colspan="5">
        <strong><bdi>{shownName(job.event.name)}</bdi> · <bdi>{shownName(job.title)}</bdi></strong>
        {#if job.roll}
          {@const { knownAt, silent } = job.roll}
          {t('print.roll.madeAt', { time, count: job.rows.length })}
          {knownAt ? t('inside.knownAt', { time: when(knownAt) }) : t('dashboard.noContact')}
          {silent &&
            t('inside.silent', {
              names: silent.names.map((name) => shownName(name)),
              time: when(silent.since),
            })}
        {:else}
          {t('print.paperList.madeAt', { time, count: job.rows.length })}
        {/if}
      </th>
    </tr>
    <tr>
      <td></td>
      {#each ['name', 'company', 'ticketType'] as const as field (field)}<th>
          {t(`field.${field}`)}
        </th>{/each}
      <th>{t(job.roll ? 'print.roll.lastSeen' : 'field.ticketCode')}</th>
    </tr>
  </thead>
  <tbody>
    {#each job.rows as { name, company, ticketType, code, status, alerts, hasArrived, valid, lastSeen }, at (at)}
      <tr>
        <td><span class="box">{hasArrived ? '✓' : ''}</span></td>
        <td>
          <bdi class="name" class:void={status === 'cancelled' && !job.roll}>
            {name || t('common.noName')}
          </bdi>
          {#if status !== 'valid' && !job.roll}<em>{t(`status.${status}`)}</em>{/if}
          {#each valid as limit, at (at)}<small>
              {describeValidity(limit, (instant) => formats.dateAndTime(instant))}
            </small>{/each}
          {#each alerts as alert (alert)}<small>{alert}</small>{/each}
        </td>
        <td>{company}</td>
        <td>{ticketType}</td>
        <td>
          {#if lastSeen}<bdi>{shownName(lastSeen.list)}</bdi>
            {lastSeen.at && when(lastSeen.at)}{:else}{shortened(code)}{/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    font:
      8.5pt/1.25 'Inter Variable',
      system-ui,
      sans-serif;
    color: #000;
    border-collapse: collapse;
    table-layout: fixed;
  }
  .tick {
    width: 8mm;
  }
  .company {
    width: 45mm;
  }
  .type {
    width: 30mm;
  }
  .code {
    width: 35mm;
  }
  tr {
    break-inside: avoid;
  }
  th,
  td {
    padding: 1mm;
    font-weight: 400;
    text-align: start;
    border-bottom: 0.1mm solid #999;
    overflow-wrap: anywhere;
  }
  th strong {
    display: block;
    font-size: 13pt;
  }
  .box {
    display: block;
    width: 4mm;
    height: 4mm;
    font-weight: 700;
    line-height: 4mm;
    text-align: center;
    border: 0.3mm solid #000;
  }
  .name {
    font-size: 10pt;
    font-weight: 620;
  }
  .void {
    text-decoration: line-through;
  }
  em {
    font-style: normal;
    font-weight: 700;
    text-transform: uppercase;
  }
  small {
    display: block;
  }
</style>
