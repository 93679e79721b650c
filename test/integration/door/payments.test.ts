import { describe, expect, test } from 'vitest';
import { parseAmount, sumOf } from '#shared/payments/amounts';
import { totalsByDesk } from '#shared/payments/takings';
import { day, hour } from '#shared/time/clock';
import { backUp, idOf, loseHost, reconnect } from '../../support/hostLoss';
import { hubAndShop } from '../../support/sources';
import { databases, startTestHub } from '../../support/testHub';

const cash = (amount: number) => ({ amount, currency: 'EUR', means: 'cash' });
const listWith = (status: string) =>
  `Name,Ticket code,Status\nDi Vrana,DI-1,${status}\nBo Marsh,BO-2,unpaid\nEd Lopes,ED-3,cancelled\n`;

async function twoDesks(database = 'SQLite') {
  const hub = await startTestHub(database);
  await hub.importFile(listWith('unpaid'));
  const [north, south] = [
    await hub.addStation('registrar', 'North'),
    await hub.addStation('organiser', 'South'),
  ];
  const id = idOf(north, 'DI-1');
  return {
    ...{ hub, north, south, id },
    async statusAfterImporting(status: string) {
      await hub.settle();
      await hub.importFile(listWith(status));
      await hub.settle();
      return south.directory.get(id).status;
    },
    takeBack: (station = north) =>
      station.desk.takeBackPayment(
        id,
        station.desk.takings().findLast(({ payer }) => payer.id === id).id,
      ),
  };
}

test.each([
  ['12,50', 'EUR', 12.5],
  [' 12.5 ', 'EUR', 12.5],
  ['１２００', 'JPY', 1_200],
  ['١٢٫٥', 'KWD', 12.5],
  ['0', 'EUR', 0],
])('"%s" %s is %d', (typed, currency, amount) => expect(parseAmount(typed, currency)).toBe(amount));

test.each([
  ['1,200', 'EUR'],
  ['1.200,00', 'EUR'],
  ['12.5', 'JPY'],
  ['-5', 'EUR'],
  ['1e3', 'EUR'],
  ['', 'EUR'],
])('"%s" %s is refused', (typed, currency) =>
  expect(() => parseAmount(typed, currency)).toThrow('is not an amount'),
);

test('amounts add up to the cent', () => expect(sumOf([0.1, 0.2])).toBe(0.3));

test('a cancelled ticket, a second payment and a kiosk are refused', async () => {
  const { hub, north, id } = await twoDesks();
  expect(() => north.desk.pay(idOf(north, 'ED-3'), cash(5))).toThrow('has been cancelled');
  north.desk.pay(id, cash(5));
  expect(() => north.desk.pay(id, cash(5))).toThrow('paid for already, at North');
  const kiosk = await hub.addStation('self-service');
  expect(() => kiosk.desk.pay(idOf(north, 'BO-2'), cash(5))).toThrow(
    expect.objectContaining({ code: 'forbidden' }),
  );
  await hub.settle();
  expect(kiosk.directory.get(id).status).toBe('valid');
  expect(kiosk.directory.get(id)).not.toHaveProperty('history');
});

test('a payment makes a ticket valid offline, and only a cancellation undoes that', async () => {
  const { north, south, id, statusAfterImporting } = await twoDesks();
  north.goOffline();
  expect(north.doorService.scan(['DI-1']).results[0].verdict.kind).toBe('pending');
  north.desk.pay(id, cash(120));
  expect(north.doorService.scan(['DI-1']).results[0].verdict.kind).toBe('welcome');
  north.goOnline();
  expect(await statusAfterImporting('unpaid')).toBe('valid');
  expect(await statusAfterImporting('cancelled')).toBe('cancelled');
  expect(south.live.attention.conflicts.map(({ conflict }) => conflict.kind)).toContain(
    'corrected-then-cancelled',
  );
  expect(totalsByDesk(south.desk.takings())).toMatchObject([{ stationName: 'North', total: 120 }]);
});

test('an order that lapses at pretix stays valid if it was paid at a desk', async () => {
  const { hub, shop, connect, pass, people } = await hubAndShop('pretix', 'SQLite', undefined, []);
  const orders = ['Di Vrana', 'Bo Marsh'].map((name) => shop.sell(name, { state: 'unpaid' }));
  await connect();
  const desk = await hub.addStation();
  desk.desk.pay(idOf(desk, 'Di Vrana'), cash(120));
  await hub.settle();
  for (const order of orders) shop.change(order, { raw: { status: 'e' } });
  await pass({ isApproved: true });
  expect(await people()).toMatchObject({
    'Di Vrana': { status: 'valid' },
    'Bo Marsh': { status: 'cancelled' },
  });
});

describe('a payment that is taken back', () => {
  test('leaves the ticket pending, and the list has its say again', async () => {
    const { north, id, takeBack, statusAfterImporting } = await twoDesks();
    north.desk.pay(id, cash(120));
    takeBack();
    expect(north.directory.get(id).status).toBe('pending');
    expect(totalsByDesk(north.desk.takings())).toEqual([]);
    expect(await statusAfterImporting('paid')).toBe('valid');
    expect(await statusAfterImporting('unpaid')).toBe('pending');
    north.desk.pay(id, cash(120));
    expect(await statusAfterImporting('unpaid')).toBe('valid');
  });

  test('leaves it valid if the list has said "paid" meanwhile', async () => {
    const { north, id, takeBack, statusAfterImporting } = await twoDesks();
    north.desk.pay(id, cash(120));
    await statusAfterImporting('paid');
    takeBack();
    expect(north.directory.get(id).status).toBe('valid');
  });

  test('returns to what a desk had set, which still holds against the list', async () => {
    const { north, id, takeBack, statusAfterImporting } = await twoDesks();
    await statusAfterImporting('paid');
    await north.attendees.update(id, { status: 'pending' });
    north.desk.pay(id, cash(120));
    takeBack();
    expect(await statusAfterImporting('paid')).toBe('pending');
  });

  test('does not undo the earlier payment of a desk that was offline', async () => {
    const { hub, north, south, id, takeBack } = await twoDesks();
    north.goOffline();
    north.desk.pay(id, cash(120));
    south.desk.pay(id, cash(12));
    takeBack(south);
    await hub.settle(south);
    north.goOnline();
    await hub.settle();
    expect(south.directory.get(id).status).toBe('valid');
  });
});

test('a ticket that two offline desks were paid for needs attention, until one payment is taken back', async () => {
  const { hub, north, south, id, takeBack } = await twoDesks();
  north.goOffline();
  for (const station of [north, south]) station.desk.pay(id, cash(120));
  north.goOnline();
  await hub.settle();
  expect(north.live.attention.conflicts).toMatchObject([{ conflict: { kind: 'paid-twice' } }]);
  takeBack();
  expect([north.live.attention.conflicts, north.directory.get(id).status]).toEqual([[], 'valid']);
});

test('a walk-in’s payment settles the pending ticket that they turn out to have, and counts once', async () => {
  const { hub, north, south, id, takeBack } = await twoDesks();
  const walkIn = await north.attendees.post({ name: 'Diana Vrana' });
  north.desk.pay(walkIn.id, cash(120));
  north.attention.merge(walkIn.id, id);
  await hub.settle();
  expect(south.directory.get(id).status).toBe('valid');
  expect(south.desk.takings()).toMatchObject([{ amount: 120, payer: { id } }]);
  takeBack();
  expect(north.directory.get(id).status).toBe('pending');
});

test('a desk’s day runs until 04:00', async () => {
  let now = Date.parse('2027-05-14T23:00:00Z');
  const hub = await startTestHub('SQLite', { clock: () => now });
  const desk = await hub.addStation('registrar', 'North', {
    clocks: { wall: () => now, steady: () => now },
  });
  for (const step of [0, 4 * hour, day / 12]) {
    now += step;
    desk.desk.pay((await desk.attendees.post({ name: `Guest ${step}` })).id, cash(1));
  }
  expect(desk.desk.takings().map((taking) => taking.day)).toEqual([
    '2027-05-14',
    '2027-05-14',
    '2027-05-15',
  ]);
});

test.each(databases)(
  'totals and rows outlive a deletion and a restore, and an erasure takes them (%s)',
  async (database) => {
    const { hub, north, south, id, takeBack } = await twoDesks(database);
    const backup = await backUp(hub);
    north.desk.pay(id, cash(12));
    takeBack();
    north.desk.pay(id, cash(120.5));
    const walkIn = await south.attendees.post({ name: '=Walk In' });
    south.desk.pay(walkIn.id, { ...cash(80), means: 'card' });
    await south.attendees.delete(walkIn.id);
    await hub.settle();
    const next = await loseHost(hub, backup, database);
    await reconnect(next, north, south);

    const totals = () =>
      Object.fromEntries(
        totalsByDesk(north.desk.takings()).map((each) => [each.stationName, each.byMeans]),
      );
    expect(totals()).toEqual({
      North: { cash: 120.5, card: 0, other: 0 },
      South: { cash: 0, card: 80, other: 0 },
    });
    const asSouth = next.clientFor(south.token);
    const rows = async (query: string) =>
      (await asSouth('GET', `/payments?${query}`)).text
        .trim()
        .split('\r\n')
        .slice(1)
        .map((row) => row.split(';').slice(2, 9).join(' '))
        .sort();
    expect(await rows('delimiter=;')).toEqual([
      'North  "12,00" EUR cash 1 Di Vrana',
      'North "120,50"  EUR cash 1 Di Vrana',
      'South "80,00"  EUR card 4 \'=Walk In',
    ]);
    expect(await rows('day=2001-01-01')).toEqual([]);
    expect((await asSouth('GET', '/export')).text).toMatch(
      /Paid at a Foyer desk.*120\.5 EUR cash/s,
    );
    expect((await next.clientFor(north.token)('GET', '/payments')).status).toBe(403);

    await asSouth('POST', `/attendees/${id}/erase`);
    await next.settle();
    expect(Object.keys(totals())).toEqual(['South']);
  },
);

test('an export that has payments can be imported again, and changes nothing', async () => {
  const { hub, north, id } = await twoDesks();
  north.desk.pay(id, cash(120));
  await hub.settle();
  const { counts } = await hub.importFile((await hub.api('GET', '/export')).text);
  expect(counts).toMatchObject({ new: 0, changed: 0 });
});
