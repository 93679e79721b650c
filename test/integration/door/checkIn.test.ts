import { expect, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { minute, second } from '#shared/time/clock';
import { createStaffPin } from '#electron/station/storage/staffPin';
import { startTestHub } from '../../support/testHub';

const list = `Name,Email,Ticket code,Status,Order,Ticket type
Ada,ada@example.org,ti_Ada1,paid,1,Speaker
Bo,bo@example.org,BO-22,paid,1,General
Cy,cy@example.org,CY-33,cancelled,1,General
Di,di@example.org,DI-44,unpaid,2,General
Ed,twice@example.org,abcd,paid,3,General
Flo,twice@example.org,ABCD,paid,4,General
Gus,,,paid,5,General`;

async function setUp(role = 'registrar') {
  const hub = await startTestHub();
  await hub.importFile(list);
  const time = { now: 0 };
  const desk = await hub.addStation(role, 'North', {
    clocks: { wall: () => Date.now() + time.now, steady: () => time.now },
  });
  const ids = Object.fromEntries((await hub.attendees()).map(({ name, id }) => [name, id]));
  return { hub, desk, ids, time };
}

test('several are checked in together, each with their own verdict, and the hub numbers them', async () => {
  const { hub, desk, ids } = await setUp();
  const results = desk.doorService.admit([ids.Ada, ids.Bo, ids.Bo, ids.Cy, ids.Di]);
  expect(results.map(({ verdict, factId }) => [verdict.kind, factId !== null])).toEqual([
    ['welcome', true],
    ['welcome', true],
    ['cancelled', false],
    ['pending', false],
  ]);
  expect(results[0]!.attendee!.checkIns).toHaveLength(1);
  await hub.settle();
  await expect
    .poll(() => desk.live.checkInNumber)
    .toEqual({ factId: results[1]!.factId, number: 2 });
});

test('a second check-in names the first, an undo frees the ticket, and an override is recorded', async () => {
  const { hub, desk, ids } = await setUp();
  const { factId } = desk.admit(ids.Ada);
  expect(desk.admit(ids.Ada)).toMatchObject({
    factId: null,
    verdict: { kind: 'already-in', first: { id: factId, stationName: 'North' } },
  });
  desk.doorService.undo([{ attendeeId: ids.Ada, factId: factId! }]);
  expect(desk.admit(ids.Ada).verdict.kind).toBe('welcome');
  desk.admit(ids.Cy, true);
  await hub.settle();
  const [ada, , cy] = await hub.attendees();
  expect([ada!.checkIns.map(({ kind }) => kind), cy!.checkIns[0]!.override]).toEqual([
    ['in', 'undo', 'in'],
    'cancelled',
  ]);
  expect(desk.live.attention!.conflicts).toEqual([]);
});

test('re-entry works, each list counts who is inside, and the headcount is of people', async () => {
  const { hub, desk, ids } = await setUp();
  const workshop = { ...mainEntrance, id: 'workshop', ticketTypes: ['speaker'] };
  await hub.api('PUT', '/settings/lists', [mainEntrance, workshop]);
  await hub.settle();
  const pass = (id: string, list, direction) => desk.pass(id, list.id, direction).verdict.kind;
  const verdicts = [
    pass(ids.Ada, mainEntrance, 'in'),
    pass(ids.Ada, workshop, 'out'),
    pass(ids.Ada, workshop, 'in'),
    pass(ids.Ada, workshop, 'out'),
    pass(ids.Ada, workshop, 'in'),
    pass(ids.Bo, workshop, 'in'),
    pass(ids.Ada, mainEntrance, 'out'),
  ];
  expect(verdicts).toEqual([
    'welcome',
    'not-inside',
    'welcome',
    'goodbye',
    'welcome',
    'wrong-list',
    'goodbye',
  ]);
  expect(desk.live.tallies).toMatchObject({
    headcount: 1,
    'arrived:workshop': 1,
    'arrived:main': 1,
  });
  expect(Object.keys(desk.live.tallies).join()).not.toContain('inside:');
});

test('a code is found in a link, before a signature and in another case, but never by a part', async () => {
  const { desk, ids } = await setUp();
  const holder = (...readings: string[]) => desk.scanner.holderOf(readings)?.attendee.name;
  const ada = [
    'ti_Ada1',
    'TI_aDA1',
    'https://t.example/tickets/ti_Ada1/',
    'https://t.example/in?e=1&pk=ti%5FAda1',
    'ti_Ada1/c2ln.bmF0/dXJl',
    'ti_Ada1.sig',
  ];
  expect(ada.map((text) => holder(text))).toEqual(ada.map(() => 'Ada'));
  expect([holder('BOß22', 'BO-22'), holder('abcd'), holder('ABCD'), holder(ids.Gus)]).toEqual([
    'Bo',
    'Ed',
    'Flo',
    'Gus',
  ]);
  expect(
    ['ti_Ada', 'ti_Ada12', 'BO22', 'AbCd', 'Ada', 'ada@example.org', '1', '', '"*'].map((text) =>
      holder(text),
    ),
  ).toEqual(Array(9).fill(undefined));
});

test('a code is found among the values of JSON, but not a value that could fit by chance', async () => {
  const hub = await startTestHub();
  await hub.importFile('Name,Ticket code\nAda,h4j9d2s7f3\nBo,k8w2m5x1q7\nCy,1042\nDi,2026\n');
  const { doorService } = await hub.addStation();
  function scan(...readings: string[]) {
    const { results, doubt } = doorService.scan(readings, { isLookUp: true });
    return doubt ? doubt.candidates.map(({ name }) => name) : (results[0].attendee?.name ?? null);
  }
  const cases = {
    '{"v":2,"attendee":{"secret":"h4j9d2s7f3"}}': 'Ada',
    ']Q1{"id":1042,"ticket":"k8w2m5x1q7","again":"k8w2m5x1q7"}': 'Bo',
    '[2,{"url":"https://t.example/in?c=h4j9d2s7f3"}]': 'Ada',
    '{"id":1042,"row":"1042","secret":"of-another-event-9"}': null,
    '{"ticket":"h4j9d2s7f3","lead":"k8w2m5x1q7"}': ['Ada', 'Bo'],
    '{"ticket":"h4j9d2s7f3"': null,
    'https://t.example/in?a=h4j9d2s7f3&b=k8w2m5x1q7': ['Ada', 'Bo'],
    'https://t.example/conf/2026/ticket/1042': 'Cy',
    'https://t.example/conf/2026/ticket/UNKNOWN99': null,
    'https://t.example/in?year=2026&code=UNKNOWN99': null,
  };
  expect(Object.fromEntries(Object.keys(cases).map((text) => [text, scan(text)]))).toEqual(cases);
  // With the keys before it, a scan is one ticket's code, and without them another's.
  expect(scan('4j9d2s7f3', 'h4j9d2s7f3')).toBe('Ada');
  await hub.importFile('Name,Ticket code\nEd,4j9d2s7f3\n');
  await expect.poll(() => scan('4j9d2s7f3', 'h4j9d2s7f3')).toEqual(['Ed', 'Ada']);
});

test('a repeated scan gets its first verdict again, unless that was undone', async () => {
  const { desk, ids } = await setUp();
  const [first] = desk.doorService.scan(['ti_Ada1']).results;
  desk.doorService.scan(['BO-22']);
  expect(desk.doorService.scan(['ti_Ada1'])).toMatchObject({ results: [first], isRepeat: true });
  desk.doorService.undo([{ attendeeId: ids.Ada, factId: first.factId }]);
  const [again] = desk.doorService.scan(['ti_Ada1']).results;
  expect(again.verdict.kind).toBe('welcome');
  expect(again.factId).not.toBe(first.factId);
});

test('the same ticket within three seconds counts once, and a bad scan holds up no other', async () => {
  const { desk, time } = await setUp();
  const scan = (text: string) =>
    desk.scanner.once(
      [text],
      desk.doorService.door(),
      (holder) => holder?.attendee.name ?? 'unknown',
    );
  expect([scan('nonsense'), scan('BO-22'), scan('ti_Ada1'), scan('bo-22')]).toEqual([
    'unknown',
    'Bo',
    'Ada',
    null,
  ]);
  time.now += 3 * second;
  expect(scan('BO-22')).toBe('Bo');
});

test('a badge is printed at the first arrival only, and only where the station is set to', async () => {
  const { desk, ids } = await setUp();
  desk.admit(ids.Bo);
  desk.preferences.printOnCheckIn = true;
  expect(desk.doorService.scan(['ti_Ada1'])).toMatchObject({
    results: [{ verdict: { kind: 'welcome' } }],
  });
  desk.pass(ids.Ada, 'main', 'out');
  desk.pass(ids.Ada, 'main', 'in');
  expect(desk.printed).toMatchObject([{ badges: [{ name: 'Ada', code: 'ti_Ada1' }] }]);
});

test('those on the same order who are still expected are offered', async () => {
  const { desk, ids } = await setUp();
  const companions = () =>
    desk.scanner
      .companionsOf(desk.directory.get(ids.Ada)!, desk.doorService.door())
      .map(({ name }) => name);
  expect(companions()).toEqual(['Bo']);
  desk.admit(ids.Bo);
  expect(companions()).toEqual([]);
});

test.each(['self-service', 'registrar'])(
  'self-service on a %s station tells nothing, and slows down guessing',
  async (role) => {
    const { hub, desk, time } = await setUp(role);
    const kiosk = desk.selfService;
    await expect(kiosk.register({ name: 'Hal' })).rejects.toMatchObject({ code: 'forbidden' });
    await hub.api('PUT', '/settings/selfService', { walkIns: true });
    await hub.settle();
    desk.goOffline();

    expect(kiosk.type(' ADA@example.org ')).toEqual({ kind: 'welcome', name: 'Ada', badge: false });
    const irregular = [
      'ada@example.org',
      'cy@example.org',
      'DI-44',
      'twice@example.org',
      'bo@example',
    ];
    expect(irregular.map(kiosk.type)).toEqual(irregular.map(() => ({ kind: 'see-desk' })));
    expect(kiosk.type('bo@example.org')).toEqual({ kind: 'wait', seconds: 60 });
    expect(kiosk.scan(['abcd'])).toMatchObject({ kind: 'welcome', name: 'Ed' });

    time.now += minute;
    expect(await kiosk.register({ name: 'Someone', email: 'bo@example.org' })).toEqual({
      kind: 'see-desk',
    });
    expect(await kiosk.register({ name: 'Hal' })).toMatchObject({ kind: 'welcome', name: 'Hal' });
    await hub.api('PUT', '/settings/lists', [{ ...mainEntrance, capacity: 3 }]);
    desk.goOnline();
    await hub.settle();
    expect(kiosk.type('bo@example.org')).toEqual({ kind: 'see-desk' });
  },
);

test('the staff PIN is stored hashed, and wrong ones cost time even across a restart', async () => {
  const { desk } = await setUp();
  let now = 0;
  const open = () => createStaffPin(desk.store.state, () => now);
  open().set('24681357');
  expect(JSON.stringify(desk.store.state.get('staffPin'))).not.toContain('24681357');
  for (const guess of ['1', '2', '3'])
    expect(() => open().check(guess)).toThrow('not the staff PIN');
  expect(() => open().check('24681357')).toThrow('15 seconds');
  now += 15 * second;
  expect(() => open().check('24681357')).not.toThrow();
});
