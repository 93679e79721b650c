import { describe, expect, test } from 'vitest';
import { hour } from '#shared/time/clock';
import { english } from '#shared/messages/translator';
import { openHall, scanAt } from '../../support/hall';
import { backUp, loseHost, reconnect } from '../../support/hostLoss';
import { noSuchList } from '../../support/shops/pretix';
import { shopKey, standing } from '../../support/shops/shop';
import { shopApis } from '../../support/shops/shopApis';
import { hubAndShop, quickPace, sourcesAt, startShop } from '../../support/sources';
import { startTestHub } from '../../support/testHub';

async function writingTo(kind: string, database = 'SQLite', clock = Date.now) {
  const parts = await hubAndShop(kind, database, { ...quickPace, clock });
  await parts.connect({ writesBack: true });
  const desk = await parts.hub.addStation('registrar', 'North', {
    clocks: { wall: clock, steady: clock },
  });
  const idOf = (code: number) => desk.directory.withCode(`g-code${code}`)!.id;
  const undo = (code: number) =>
    desk.doorService.undo(
      [desk.directory.get(idOf(code))!.checkIns.findLast(({ kind }) => kind === 'in')!.id].map(
        (factId) => ({ attendeeId: idOf(code), factId }),
      ),
    );
  /** Every check-in that the shop has ever taken, by ticket. */
  const atShop = () =>
    parts.shop.tickets.map(({ checkIns }) =>
      checkIns.map(({ type, undoneAt }) => (undoneAt ? 'undone' : type)).join(),
    );
  return { ...parts, desk, idOf, undo, atShop };
}

const factCounts = async (hub) =>
  (await hub.attendees())
    .sort((a, b) => a.name.localeCompare(b.name))
    .map(({ checkIns }) => checkIns.length);

describe.each([
  ['pretix', 'SQLite'],
  ['pretix', 'PostgreSQL'],
  ['tito', 'SQLite'],
])('writing back to %s, on %s', (kind, database) => {
  test('check-ins and undo reach the shop once though every first reply is lost, and none echoes', async () => {
    const { hub, shop, desk, idOf, undo, atShop, pass, status } = await writingTo(kind, database);
    const seen = new Set<string>();
    shop.fault = ({ method, url, json }, answer) => {
      const [usual, request] = [answer(), JSON.stringify([url, json])];
      return method === 'GET' || seen.has(request) ? usual : (seen.add(request), null);
    };
    shop.checkIn(shop.named('Cy Ferro'));
    desk.admit(idOf(1));
    desk.admit(idOf(2));
    await expect.poll(atShop).toEqual(['entry', 'entry', 'entry', '', '']);
    await pass();
    undo(2);
    await expect.poll(atShop).toEqual(['entry', 'undone', 'entry', '', '']);
    await pass();
    await hub.settle();
    desk.admit(idOf(2));
    desk.pass(idOf(1), 'main', 'out');
    await expect
      .poll(atShop)
      .toEqual([kind === 'pretix' ? 'entry,exit' : 'entry', 'undone,entry', 'entry', '', '']);
    await pass();
    expect(await factCounts(hub)).toEqual([2, 3, 1, 0, 0]);
    expect((await status()).refusals).toEqual([]);
  });

  test('what waits survives a restart, and a restore sends nothing twice', async () => {
    const { hub, shop, desk, idOf, atShop, failure } = await writingTo(kind, database);
    const backup = await backUp(hub);
    shop.fault = ({ method }, answer) => (method === 'GET' ? answer() : { status: 502 });
    desk.admit(idOf(1));
    await expect.poll(failure).toContain('HTTP 502');
    await hub.close();
    shop.fault = undefined;
    const restarted = await startTestHub(hub.place, quickPace);
    await expect.poll(atShop).toEqual(['entry', '', '', '', '']);

    const restored = await loseHost(restarted, backup, database, quickPace);
    // The shop's copy of the check-in may come before the desk's own.
    await sourcesAt(restored).pass();
    await reconnect(restored, desk);
    desk.admit(idOf(2));
    await expect.poll(atShop).toEqual(['entry', 'entry', '', '', '']);
    await sourcesAt(restored).pass();
    await restored.settle();
    expect(
      Object.values(await sourcesAt(restored).people()).flatMap(({ facts }) =>
        facts.map(({ stationName }) => stationName),
      ),
    ).toEqual(['North', 'North']);
    expect(desk.attention.list().conflicts).toEqual([]);
  });

  test('a refusal needs attention, holds up no other check-in, and can be sent again', async () => {
    const { hub, shop, desk, idOf, atShop, people, status } = await writingTo(kind, database);
    shop.fault = ({ method }, answer) =>
      method === 'GET'
        ? answer()
        : ((shop.fault = undefined), { status: 400, body: { status: 'error', reason: 'rules' } });
    desk.admit(idOf(1));
    desk.admit(idOf(2));
    await expect
      .poll(() => desk.attention.list().sources)
      .toMatchObject([{ refusals: [{ name: 'Ada Quill' }] }]);
    await expect.poll(atShop).toEqual(['', 'entry', '', '', '']);
    expect((await people())['Ada Quill'].facts).toHaveLength(1);

    await hub.api('DELETE', `/sources/${(await status()).id}/refusals?retry=true`);
    await expect.poll(atShop).toEqual(['entry', 'entry', '', '', '']);
    await expect.poll(() => desk.attention.list().sources).toEqual([]);
  });
});

test('nothing is sent until the setting is on, and then also what came before', async () => {
  const { hub, shop, connect, status, people } = await hubAndShop('pretix', 'SQLite', quickPace);
  await connect();
  await hub.api('POST', '/check-ins', { ticketCode: 'g-code1' });
  shop.sell('Flo Late');
  await expect.poll(people).toHaveProperty(['Flo Late']);
  expect(shop.tickets.flatMap(standing)).toEqual([]);
  await hub.api('PATCH', `/sources/${(await status()).id}`, { writesBack: true });
  await expect.poll(() => shop.tickets.flatMap(standing)).toHaveLength(1);
  expect((await (await hubAndShop('luma')).connect({ writesBack: true })).problem.detail).toContain(
    'Only pretix and Tito',
  );
});

test('an undo that is too late for pretix stands in Foyer, and is reported', async () => {
  const time = { now: Date.now() - hour };
  const { desk, idOf, undo, atShop, pass, people } = await writingTo(
    'pretix',
    'SQLite',
    () => time.now,
  );
  desk.admit(idOf(1));
  await expect.poll(() => atShop()[0]).toBe('entry');
  time.now += hour / 2;
  undo(1);
  await expect
    .poll(() =>
      desk.attention
        .list()
        .sources.flatMap(({ refusals }) => refusals.map(({ reason }) => english.format(reason))),
    )
    .toEqual([expect.stringContaining('15 minutes')]);
  await pass();
  expect((await people())['Ada Quill'].facts).toEqual([]);
});

test('when pretix does not let the key check in, that is said once, and check-ins and undo wait', async () => {
  const { shop, desk, idOf, undo, atShop, status, failure } = await writingTo('pretix');
  async function withoutPermission(work: () => void) {
    shop.fault = ({ method }, answer) => (method === 'GET' ? answer() : noSuchList);
    work();
    await expect.poll(failure).toContain('may not check in');
    expect(await status()).toMatchObject({ waitsFor: 'key', refusals: [] });
    shop.fault = undefined;
    await expect.poll(failure).toBe(null);
  }
  await withoutPermission(() => [1, 2].forEach((code) => desk.admit(idOf(code))));
  await expect.poll(atShop).toEqual(['entry', 'entry', '', '', '']);
  await withoutPermission(() => undo(2));
  await expect.poll(atShop).toEqual(['entry', 'undone', '', '', '']);
});

test.each([
  [
    'finds two check-ins for it',
    { status: 400, body: ['Multiple check-ins found based on nonce'] },
  ],
  ['is too old to know the route', { status: 404, body: '<html>Not found</html>' }],
])('an undo is reported as not done if pretix %s', async (_why, refusal) => {
  const { shop, desk, idOf, undo, atShop, status } = await writingTo('pretix');
  desk.admit(idOf(1));
  await expect.poll(() => atShop()[0]).toBe('entry');
  shop.fault = ({ method }, answer) => (method === 'GET' ? answer() : refusal);
  undo(1);
  await expect
    .poll(status)
    .toMatchObject({ refusals: [{ reason: { key: 'source.refusal.undo' } }] });
});

test('a code that pretix cannot read is refused alone, and holds up no other check-in', async () => {
  const { shop, desk, idOf, atShop, status } = await writingTo('pretix');
  shop.fault = (request, answer) =>
    request.json?.['secret'] === 'g-code1'
      ? { status: 400, body: { secret: ['Invalid.'] } }
      : answer();
  for (const code of [1, 2]) desk.admit(idOf(code));
  await expect.poll(atShop).toEqual(['', 'entry', '', '', '']);
  await expect.poll(status).toMatchObject({ failure: null, refusals: [{ attendeeId: idOf(1) }] });
});

test('two hubs on one database send a check-in once', async () => {
  const { hub, shop, desk, idOf, atShop } = await writingTo('tito', 'PostgreSQL');
  await startTestHub(hub.place, quickPace);
  // Slow enough for both to find it waiting.
  shop.fault = ({ method }, answer) =>
    method === 'GET'
      ? answer()
      : new Promise((resolve) => setTimeout(() => resolve(answer()), 300));
  for (const code of [1, 2]) {
    desk.admit(idOf(code));
    await expect.poll(() => atShop()[code - 1]).not.toBe('');
  }
  expect(atShop()).toEqual(['entry', 'entry', '', '', '']);
});

test.each(['pretix', 'tito'])(
  'a new host asks for the key of %s, and then sends only what the shop lacks',
  async (kind) => {
    const [hall, shop] = [await openHall('a server on SQLite'), await startShop(shopApis[kind])];
    const body = { source: { kind, url: shop.url, key: shopKey, writesBack: true } };
    await hall.script.http({ method: 'POST', path: '/sources', body });
    const north = await hall.join('North', 'standby');
    const counts = () => shop.tickets.map(({ checkIns }) => checkIns.length);
    scanAt(north, 'g-code1');
    await expect.poll(counts).toEqual([1, 0, 0, 0, 0]);
    await hall.settle();
    await hall.home.switchOff();
    scanAt(north, 'g-code2');

    await north.deskRole.takeOver();

    await expect
      .poll(() => north.attention.list().sources)
      .toMatchObject([{ source: { waitsFor: 'key' } }]);
    await north.http({ method: 'POST', path: '/sources', body });
    await expect.poll(counts).toEqual([1, 1, 0, 0, 0]);
    await expect.poll(() => north.attention.list().sources).toEqual([]);
    expect(north.directory.withCode('g-code1')!.checkIns).toHaveLength(1);
  },
);
