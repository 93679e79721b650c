<!-- A section of the closing report: a label for each row, perhaps a bar, and figures. -->
<script lang="ts" module>
  export interface ReportRow {
    label: string;
    /** A dark bar of `part` on a light one of `whole`. All bars of a table have one scale. */
    bar?: { part: number; whole: number };
    cells: (string | number | null)[];
  }
</script>

<script lang="ts">
  import { formatNumber } from '../../ui/formats';

  const { title, headers, rows }: { title: string; headers: string[]; rows: ReportRow[] } =
    $props();
  const longest = $derived(
    Math.max(1, ...rows.map(({ bar }) => (bar ? Math.max(bar.part, bar.whole) : 0))),
  );
  const widthOf = (count: number): string => `${(100 * count) / longest}%`;
</script>

{#if rows.length > 0}
  <table>
    <thead>
      <tr>
        <th colspan="2"><h2>{title}</h2></th>
        {#each headers as header, at (at)}<th class="figure">{header}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { label, bar, cells }, row (row)}
        <tr>
          <td class="label"><bdi>{label}</bdi></td>
          <td>
            {#if bar}
              <div class="bar">
                <div class="whole" style:width={widthOf(bar.whole)}></div>
                <div
                  class="part"
                  style:width={widthOf(Math.min(bar.part, bar.whole || bar.part))}
                ></div>
                {#if bar.whole > 0 && bar.part > bar.whole}
                  <div
                    class="over"
                    style:inset-inline-start={widthOf(bar.whole)}
                    style:width={widthOf(bar.part - bar.whole)}
                  ></div>
                {/if}
              </div>
            {/if}
          </td>
          {#each cells as cell, at (at)}
            <td class="figure">{typeof cell === 'number' ? formatNumber(cell) : (cell ?? '–')}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  table {
    width: 100%;
    margin-top: 8mm;
    border-collapse: collapse;
    break-inside: avoid;
  }
  tr {
    break-inside: avoid;
  }
  th,
  td {
    padding: 1.4mm 0;
    text-align: start;
    border-bottom: 0.1mm solid #d5d5de;
  }
  th {
    font-size: 8pt;
    font-weight: 500;
    vertical-align: bottom;
    border-color: #16152b;
  }
  .label {
    width: 48mm;
    padding-inline-end: 3mm;
    overflow-wrap: anywhere;
  }
  .figure {
    width: 19mm;
    padding-inline-start: 2mm;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  td.figure {
    white-space: nowrap;
  }
  .bar {
    position: relative;
    height: 3mm;
  }
  .bar div {
    position: absolute;
    inset-block: 0;
  }
  .whole {
    background: #dcdce6;
  }
  .part {
    background: var(--colour);
  }
  .over {
    background: #c2410c;
  }
</style>
