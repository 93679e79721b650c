import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { closingReportOf } from '#electron/station/printing/closingReportOf';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { dashboardFigures } from '#shared/counts/dashboardFigures';
import { idOf } from '../../support/hostLoss';
import { at } from '../../support/records';
import { operation } from '../../support/stations';
import { startTestHub } from '../../support/testHub';

const tickets = `Name,Ticket code,Ticket type,Status
Ada Quill,A,Standard,valid
Bo Marsh,B,Standard,valid
Cy Ferro,C,Student,valid
Di Reed,D,Student,valid
Ed Stone,E,Standard,cancelled`;
const lists = [
  { ...mainEntrance, eachDay: true },
  { ...mainEntrance, id: 'lab', name: 'Lab', capacity: 5, closesAt: at('12:00'), credits: 1.5 },
  { ...mainEntrance, id: 'shirt', name: 'Shirt', capacity: 10, handOut: {} },
];
const scans = [
  'A main in 09:04',
  'B main in 09:12',
  'C main in 09:16',
  'E main in 09:40',
  'A shirt in 09:50',
  'A lab in 10:00',
  'B lab in 10:05',
  'A lab out 10:30',
  'C lab in 10:30',
  'A main in 05 09:00',
];

async function pastEvent() {
  const hub = await startTestHub();
  const event = {
    name: 'Lantern',
    firstDay: '2026-05-04',
    lastDay: '2026-05-05',
    timeZone: 'UTC',
    venue: null,
  };
  const payments = { atDesk: true, currency: 'EUR', prices: [] };
  for (const [section, value] of Object.entries({
    event,
    lists,
    payments,
    totals: { dayEndsAt: '17:00' },
  }))
    await hub.api('PUT', `/settings/${section}`, value);
  await hub.importFile(tickets);
  await hub.importFile('Name,Ticket code,Ticket type\nFay Vale,F,Speaker', { group: 'Speakers' });
  const desk = await hub.addStation('organiser');
  for (const scan of scans) {
    const [code, listId, direction, ...moment] = scan.split(' ');
    const passage = operation('checkIn.record', idOf(desk, code), {
      listId,
      direction,
      override: null,
    });
    desk.pending.submit(passage, { id: passage.id, at: at(moment.join(' ')) });
    await hub.settle();
  }
  for (const code of ['A', 'B'])
    desk.desk.pay(idOf(desk, code), { amount: 10.1, currency: 'EUR', means: 'cash' });
  await hub.settle();
  const rowsOf = async (route: string) =>
    parse((await hub.api('GET', route)).text, { bom: true, columns: true });
  return { hub, desk, rowsOf };
}

test('the closing report names nobody, and agrees with the dashboard and the exports', async () => {
  const { hub, desk, rowsOf } = await pastEvent();
  const report = await closingReportOf(desk);
  expect(JSON.stringify(report)).not.toMatch(/Quill|Marsh|organiser/);
  expect(report).toMatchObject({
    ...{ registered: 5, arrived: 4, missing: 2, walkIns: 0 },
    byGroup: [
      { label: 'Tickets', registered: 4, arrived: 3 },
      { label: 'Speakers', registered: 1, arrived: 0 },
    ],
    busiestQuarter: { count: 2, at: at('09:00') },
    rooms: [{ name: 'Lab', capacity: 5, admitted: 3, peak: { count: 2, at: at('10:05') } }],
    handOuts: [{ name: 'Shirt', given: 1, left: 9 }],
    money: [{ means: 'cash', count: 2, amount: 20.2 }],
  });

  const { body: summary } = await hub.api('GET', '/summary');
  const onDashboard = (day) =>
    dashboardFigures(lists[0], day, { ...summary, rules: desk.store.doorRules() });
  const { registered, arrived, missing, byType } = onDashboard(null);
  expect(report).toMatchObject({
    registered,
    arrived,
    missing,
    byType: byType.map(({ type, ...counts }) => ({ label: type, ...counts })),
  });
  expect(report.byDay.map(({ label }) => label)).toEqual(['2026-05-04', '2026-05-05']);
  for (const day of report.byDay) {
    const noShows = (await rowsOf(`/attendance?listId=main&day=${day.label}`)).filter(
      (row) => row.Attendance === 'no-show',
    );
    expect([day.registered, day.registered - day.arrived]).toEqual([
      onDashboard(day.label).registered,
      noShows.length,
    ]);
  }
  expect((await rowsOf('/export')).filter((row) => row['Checked in'] === 'yes')).toHaveLength(
    report.arrived,
  );
  expect((await rowsOf('/payments')).map((row) => row.Amount)).toEqual(['10.10', '10.10']);
});

test('the totals have a row for each person, and a column for each list that is a place', async () => {
  const { hub, rowsOf } = await pastEvent();
  const rows = await rowsOf('/totals');
  expect(Object.keys(rows[0]).slice(6)).toEqual([
    'Days',
    'Minutes: Main entrance',
    'Minutes: Lab',
    'Total minutes',
    'Credits',
  ]);
  expect(rows.map((row) => Object.values(row).slice(5).join(' '))).toEqual([
    ...[
      'A 2 956 30 956 1.5',
      'B 1 468 115 468 1.5',
      'C 1 464 90 464 1.5',
      'D 0 0 0 0 0',
      'E 1 440 0 440 0',
      'F 0 0 0 0 0',
    ],
  ]);
  expect((await hub.api('GET', '/totals?delimiter=;')).text).toContain(';956;"1,5"');
  expect((await hub.api('GET', '/totals?format=json')).body[1]).toMatchObject({
    name: 'Bo Marsh',
    minutes: 468,
    credits: 1.5,
    days: ['2026-05-04'],
    lists: [
      { id: 'main', minutes: 468 },
      { name: 'Lab', minutes: 115 },
    ],
  });
});
