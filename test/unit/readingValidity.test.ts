import { expect, test } from 'vitest';
import { read } from '../support/importSamples';

const file = (headers: string, ...rows: string[]) =>
  [`Name,${headers}`, ...rows.map((row, at) => `Guest ${'ABC'[at]},${row}`)].join('\n');
const timesIn = async (text: string, choices?) =>
  (await read(text, choices)).tickets.map(({ details }) => [details.validFrom, details.validUntil]);
const wholeSunday = ['2027-05-16T00:00:00.000Z', '2027-05-17T03:59:59.999Z'];

test('a cell that is no date refuses the file, and is named', async () => {
  await expect(read(file('Valid from', '2027-05-16', 'Sunday'))).rejects.toThrow(
    'In row 3, "Sunday" in the column "Valid from" is no date',
  );
  await expect(read(file('Valid until', '2027-02-30'))).rejects.toThrow('is no date');
});

test('a date whose day or month may come first is asked about', async () => {
  const text = file('Valid from', '05/06/2027');
  expect((await read(text)).questions).toMatchObject([{ kind: 'date-order' }]);
  expect(await timesIn(text, { dateOrder: 'day-first' })).toEqual([
    ['2027-06-05T00:00:00.000Z', undefined],
  ]);
});

test.each([
  ['Valid from,Valid until', '2027-05-16,2027-05-16'],
  ['valid_from,valid_to', '5/16/2027,5/16/2027'],
  ['Gültig ab,Gültig bis', '16.05.2027,16.05.27'],
  ['Valable à partir du,Valable jusqu’au', '16 mai 2027,16 mai 2027'],
  ['有効開始日,有効期限', '2027年5月16日,2027/05/16'],
  ['Ticket valid from,Ticket valid through', '46523,46523'],
])('under "%s", a date alone means that whole day', async (headers, row) => {
  expect(await timesIn(file(headers, row, ',-'))).toEqual([wholeSunday, [null, null]]);
});

test('a time is taken as it stands, "never" sets no limit, and a guest has the host’s times', async () => {
  const text = file('Valid from,Valid until,Guests', '2027-05-16 14:00+02:00,9999-12-31,1');
  expect(await timesIn(text)).toEqual(Array(2).fill(['2027-05-16T12:00:00.000Z', null]));
});

test('the date of something else stays a column', async () => {
  const { tickets } = await read(file('Passport valid until', '2020-01-31'));
  expect(tickets[0].details).toMatchObject({ extras: { 'Passport valid until': '2020-01-31' } });
  expect(tickets[0].details.validUntil).toBeUndefined();
});
