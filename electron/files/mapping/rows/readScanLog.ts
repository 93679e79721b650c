import type { RowOutcome } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { scanLogWords, type ScanLogWord } from '../../vocabulary/scanLogWords';
import { cleanCell, plainWords } from '../../vocabulary/plainWords';
import { isDateTime } from '../table/cellShapes';
import { isFilled, valuesOf, type Column } from '../table/column';
import type { Row } from '../table/table';
import { createArrivalTimeReader } from './readArrivalTime';
import { createDetailReader } from './readDetails';
import type { RowContext } from './rowContext';
import { skippedRow, type Ticket } from './ticket';

/** The columns of a log that has a row for each scan, whether it let someone in or not. */
export type ScanLog = Partial<
  Record<'direction' | 'result' | 'list' | 'device' | 'date' | 'time', Column>
>;

const is = (kind: ScanLogWord, text: string): boolean => scanLogWords[kind].has(plainWords(text));

/** Such a log has names and codes as a list has. It is known by a column of entries and exits, or of results by device. */
export function scanLogIn(columns: Column[]): ScanLog | undefined {
  const headed = (kind: ScanLogWord): Column | undefined =>
    columns.find((column) => isFilled(column) && is(kind, column.header));
  const [direction, result, list, device] = [
    headed('direction'),
    headed('result'),
    headed('list'),
    headed('device'),
  ];
  const isDirection = direction?.samples.every((cell) => is('entry', cell) || is('exit', cell));
  const isResult = result?.samples.some((cell) => is('admitted', cell)) && (list ?? device);
  const hasKey = columns.some(
    (column) => ['ticketCode', 'email'].includes(column.field) && isFilled(column),
  );
  if (!hasKey || !(isDirection || isResult)) return undefined;
  const date =
    headed('date') ??
    columns.find((column) => isFilled(column) && column.samples.every(isDateTime));
  return {
    direction: isDirection ? direction : undefined,
    result,
    list,
    device,
    date,
    time: headed('time'),
  };
}

/** A log may cover several check-in lists, such as "Parcel sent". The one with the most scans is the entrance. */
function busiestList({ table }: RowContext, list: Column): string | undefined {
  const scans = new Map<string, number>();
  for (const name of valuesOf(table, list.index)) scans.set(name, (scans.get(name) ?? 0) + 1);
  return [...scans].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Reads the scans that let someone in at the entrance. The others are skipped, each with its reason. */
export function readScanLog(
  log: ScanLog,
  context: RowContext,
): { tickets: Ticket[]; skipped: RowOutcome[] } {
  const { table, columns, choices, findings } = context;
  const times = [log.date ?? [], log.time ?? []].flat();
  for (const column of columns)
    if (times.includes(column)) column.field = 'checkedIn';
    else if (column === log.device) column.field = 'checkedInDesk';
    else if (!['name', 'firstName', 'lastName', 'ticketCode', 'email'].includes(column.field))
      column.field = 'ignore';
  const reader = createDetailReader(columns, false, findings);
  const timeIn = createArrivalTimeReader(context);
  const entrance = log.list && busiestList(context, log.list);
  const cellOf = ({ cells }: Row, column?: Column): string =>
    cleanCell(column && cells[column.index]);

  function reasonToSkip(row: Row): Message | undefined {
    const [result, list] = [cellOf(row, log.result), cellOf(row, log.list)];
    if (result && !is('admitted', result) && choices.words[result] !== 'arrived')
      return message('import.reason.scanRefused', { result });
    if (is('exit', cellOf(row, log.direction))) return message('import.reason.scanOut');
    const isEntrance =
      (choices.words[list] ?? (!list || list === entrance ? 'arrived' : 'skip')) === 'arrived';
    return isEntrance ? undefined : message('import.reason.otherList', { list });
  }

  const [tickets, skipped]: [Ticket[], RowOutcome[]] = [[], []];
  for (const row of table.rows) {
    const ticket = { row: row.number, details: reader.details(row) };
    const reason = reasonToSkip(row);
    if (reason) {
      skipped.push(skippedRow(ticket, reason));
      continue;
    }
    const written = [...new Set(times.map((column) => cellOf(row, column)))].join(' ').trim();
    const at = times[0] && written ? timeIn(written, times[0], row.number) : null;
    tickets.push({ ...ticket, arrival: { at, desk: reader.text(row, 'checkedInDesk') ?? null } });
  }
  return { tickets, skipped };
}
