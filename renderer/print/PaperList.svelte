<script lang="ts">
  import type { PrintDocument } from '#shared/badges/printDocument';
  import { Formats } from '../ui/formats';
  import { t } from '../ui/messages';
  import { shownName } from '../ui/shownName';

  const { job }: { job: PrintDocument & { kind: 'paper-list' } } = $props();
  const time = $derived(new Formats(job.event.timeZone).dateAndTime(job.madeAt));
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
        {t('print.paperList.madeAt', { time, count: job.rows.length })}
      </th>
    </tr>
    <tr>
      <td></td>
      {#each ['name', 'company', 'ticketType', 'ticketCode'] as const as field (field)}<th>
          {t(`field.${field}`)}
        </th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each job.rows as { name, company, ticketType, code, status, alerts, hasArrived }, at (at)}
      <tr>
        <td><span class="box">{hasArrived ? '✓' : ''}</span></td>
        <td>
          <bdi class="name" class:void={status === 'cancelled'}>{name || t('common.noName')}</bdi>
          {#if status !== 'valid'}<em>{t(`status.${status}`)}</em>{/if}
          {#each alerts as alert (alert)}<small>{alert}</small>{/each}
        </td>
        <td>{company}</td>
        <td>{ticketType}</td>
        <td>{shortened(code)}</td>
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
