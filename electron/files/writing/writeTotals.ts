import type { Attendee } from '#shared/attendees/attendee';
import { totalsUnder, type TotalsSettings } from '#shared/counts/totals';
import type { ExportOptions } from '#shared/imports/importOptions';
import { writeCsv, writeXlsx } from './writeTable';

const personHeaders = ['Number', 'Name', 'Email', 'Company', 'Ticket type', 'Ticket code'];

/** A row for each person: their days, their minutes on each list and in all, and their credits. */
export async function writeTotals(
  everyone: Attendee[],
  settings: TotalsSettings,
  { format, delimiter, now }: ExportOptions & { now: string },
): Promise<Buffer> {
  const totalsOf = totalsUnder(settings, now);
  const counted = everyone
    .filter(({ deleted }) => !deleted)
    .map((attendee) => ({ attendee, ...totalsOf(attendee.checkIns) }));
  const lists = settings.lists.filter(
    ({ id, handOut, archived }) =>
      !handOut && (!archived || counted.some(({ minutesByList }) => minutesByList.has(id))),
  );

  if (format === 'json') {
    const people = counted.map(({ attendee, minutesByList, ...totals }) => {
      const { id, number, name, email, company, ticketType, ticketCode } = attendee;
      const attended = lists
        .filter((list) => minutesByList.has(list.id))
        .map((list) => ({ id: list.id, name: list.name, minutes: minutesByList.get(list.id) }));
      return {
        id,
        number,
        name,
        email,
        company,
        ticketType,
        ticketCode,
        ...totals,
        lists: attended,
      };
    });
    return Buffer.from(`${JSON.stringify(people, null, 2)}\n`);
  }

  const rows = counted.map(({ attendee, days, minutesByList, minutes, credits }) => {
    const { number, name, email, company, ticketType, ticketCode } = attendee;
    return [
      ...[number, name, email, company, ticketType, ticketCode].map((cell) => cell ?? ''),
      ...[days.length, ...lists.map(({ id }) => minutesByList.get(id) ?? 0), minutes, credits],
    ];
  });
  const listHeaders = lists.map(({ name }) => `Minutes: ${name}`);
  const table = [[...personHeaders, 'Days', ...listHeaders, 'Total minutes', 'Credits'], ...rows];
  if (format === 'xlsx') return writeXlsx(table, 'Totals');
  // Where Excel expects semicolons, it reads only a comma as the decimal sign.
  const textOf = (cell: string | number): string =>
    typeof cell === 'number' && delimiter === ';' ? String(cell).replace('.', ',') : String(cell);
  return writeCsv(
    table.map((row) => row.map(textOf)),
    delimiter,
  );
}
