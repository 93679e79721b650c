import type { Attendee } from '#shared/attendees/attendee';
import type { PaymentsOptions } from '#shared/imports/importOptions';
import { decimalsOf } from '#shared/payments/amounts';
import { takingsOf, type Taking } from '#shared/payments/takings';
import { zonedTimesIn } from '#shared/time/eventTime';
import { writeCsv, writeXlsx } from './writeTable';

/** A row for each payment at a desk. One that was taken back has its amount in a column of its own. */
export async function writePayments(
  everyone: Attendee[],
  timeZone: string,
  { format, delimiter, day }: PaymentsOptions,
): Promise<Buffer> {
  const zonedTime = zonedTimesIn(timeZone);
  // Where Excel expects semicolons, it reads only a comma as the decimal sign.
  const amountOf = ({ amount, currency }: Taking): string | number =>
    format === 'xlsx'
      ? amount
      : amount.toFixed(decimalsOf(currency)).replace('.', delimiter === ';' ? ',' : '.');
  const columns: Record<string, (taking: Taking) => string | number | null> = {
    Day: (taking) => taking.day,
    Time: ({ at }) => zonedTime(at),
    Desk: ({ stationName }) => stationName,
    Amount: (taking) => (taking.isTakenBack ? null : amountOf(taking)),
    'Taken back': (taking) => (taking.isTakenBack ? amountOf(taking) : null),
    Currency: ({ currency }) => currency,
    Means: ({ means }) => means,
    Number: ({ payer }) => payer.number,
    Name: ({ payer }) => payer.name,
    'Ticket type': ({ payer }) => payer.ticketType,
    'Ticket code': ({ payer }) => payer.ticketCode,
    'Order number': ({ payer }) => payer.orderNumber,
  };
  const takings = takingsOf(everyone, timeZone).filter((taking) => !day || taking.day === day);
  const rows = [
    Object.keys(columns),
    ...takings.map((taking) => Object.values(columns).map((cell) => cell(taking) ?? '')),
  ];
  return format === 'csv'
    ? writeCsv(
        rows.map((row) => row.map(String)),
        delimiter,
      )
    : writeXlsx(rows, 'Payments');
}
