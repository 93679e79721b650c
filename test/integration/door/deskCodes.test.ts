import { describe, expect, test } from 'vitest';
import { maxCorrectionsKept, printsOf } from '#shared/attendees/history';
import { idOf } from '../../support/hostLoss';
import { startTestHub } from '../../support/testHub';

const listWith = (row = 'Ada Quill,ada@example.org,ADA-1') =>
  `Name,E-mail,Ticket code,Ticket ID\n${row},T1\nBo Marsh,bo@example.org,BO-2,T2\n`;

async function twoDesks(list = listWith()) {
  const hub = await startTestHub();
  await hub.importFile(list);
  const [north, south] = [
    await hub.addStation('registrar', 'North'),
    await hub.addStation('registrar', 'South'),
  ];
  /** Whom a code admits at South, once it has heard everything, or else why not. */
  async function scanned(...codes: string[]) {
    await hub.settle();
    return codes.map((code) => {
      const [{ verdict, attendee }] = south.doorService.scan([code], { isLookUp: true }).results;
      return verdict.kind === 'welcome' ? attendee.name : (verdict.reason ?? verdict.kind);
    });
  }
  function replaceBadge(station = north) {
    station.desk.replaceBadge(ada);
    return station.printed.at(-1).badges[0].code;
  }
  const [ada, bo] = [idOf(north, 'Ada Quill'), idOf(north, 'Bo Marsh')];
  return { hub, north, south, ada, bo, scanned, replaceBadge };
}

describe('a wristband', () => {
  test('cannot be a code that is someone’s, or lack the prefix', async () => {
    const { hub, north, ada, bo } = await twoDesks();
    await hub.api('PUT', '/settings/wristbands', { inUse: true, prefix: 'WB-' });
    await hub.settle();
    north.desk.giveWristband(bo, ['WB-1']);
    expect(() => north.desk.giveWristband(ada, ['wb-1'])).toThrow('already belongs to Bo Marsh');
    expect(() => north.desk.giveWristband(ada, ['https://t.example/?code=BO-2'])).toThrow(
      'Bo Marsh',
    );
    expect(() => north.desk.giveWristband(ada, ['ADA-1'])).toThrow('Ada Quill');
    expect(() => north.desk.giveWristband(ada, ['OTHER-9'])).toThrow('Their codes begin with WB-.');
  });

  test('is given unasked only if it is fresh, has the prefix, and is the person’s first', async () => {
    const { hub, north, ada, bo } = await twoDesks();
    const offer = (id: string, ...readings: string[]) => north.desk.offerWristband(id, readings);
    expect(offer(ada, 'WB-1')).toBeNull();
    await hub.api('PUT', '/settings/wristbands', { inUse: true, prefix: 'WB-' });
    await hub.settle();
    expect([
      offer(ada, 'NOBODY-1'),
      offer(ada, 'WBß1', ']Q1WB-1'),
      offer(ada, 'WB-2'),
      offer(bo, 'WB-1'),
    ]).toEqual([null, 'WB-1', null, null]);
  });

  test('admits beside the ticket, is replaced by the next, and is free once taken back', async () => {
    const { hub, north, ada, bo, scanned } = await twoDesks();
    north.desk.giveWristband(ada, ['WB-1']);
    expect(await scanned('WB-1', 'ADA-1')).toEqual(['Ada Quill', 'Ada Quill']);
    north.desk.giveWristband(ada, ['WB-2']);
    await hub.importFile(listWith());
    expect(await scanned('WB-1', 'WB-2')).toEqual(['replaced', 'Ada Quill']);
    north.desk.takeBackWristband(ada, 'WB-2');
    expect(await scanned('WB-2')).toEqual(['unknown']);
    north.desk.giveWristband(bo, ['WB-2']);
    north.desk.giveWristband(ada, ['WB-1']);
    expect(await scanned('WB-1', 'WB-2')).toEqual(['Ada Quill', 'Bo Marsh']);
  });

  test('that two offline desks gave out stays with the first, and the second desk is told', async () => {
    const { hub, north, south, ada, bo, scanned } = await twoDesks();
    north.goOffline();
    north.desk.giveWristband(ada, ['WB-1']);
    south.desk.giveWristband(bo, ['WB-1']);
    await hub.settle(south);
    north.goOnline();
    expect(await scanned('WB-1')).toEqual(['Bo Marsh']);
    expect(north.live.attention.refusals).toMatchObject([
      { subjectId: ada, types: ['attendee.giveWristband'] },
    ]);
  });
});

describe('a replaced badge', () => {
  test('stays replaced through imports, at desks and in the API, and spares the wristband', async () => {
    const { hub, north, ada, scanned, replaceBadge } = await twoDesks();
    north.desk.giveWristband(ada, ['WB-1']);
    const [second, third] = [replaceBadge(), replaceBadge()];
    await hub.settle();
    expect((await hub.importFile(listWith())).counts).toMatchObject({ new: 0, changed: 0 });
    expect(await scanned('ADA-1', second, third, 'WB-1')).toEqual([
      'replaced',
      'replaced',
      'Ada Quill',
      'Ada Quill',
    ]);
    expect((await hub.api('POST', '/check-ins', { ticketCode: 'ADA-1' })).text).toContain(
      'replaced',
    );
  });

  test('that carried its holder’s id is refused at a kiosk too', async () => {
    const { hub, ada, scanned, replaceBadge } = await twoDesks('Name\nAda Quill\nBo Marsh\n');
    const kiosk = await hub.addStation('self-service');
    const code = replaceBadge();
    expect(await scanned(ada, code)).toEqual(['replaced', 'Ada Quill']);
    expect([ada, code].map((each) => kiosk.selfService.scan([each]).kind)).toEqual([
      'see-desk',
      'welcome',
    ]);
  });

  test('from each of two offline desks works', async () => {
    const { north, south, scanned, replaceBadge } = await twoDesks();
    north.goOffline();
    const codes = [replaceBadge(north), replaceBadge(south)];
    north.goOnline();
    expect(await scanned('ADA-1', ...codes)).toEqual(['replaced', 'Ada Quill', 'Ada Quill']);
  });

  test('of a walk-in stops when the ticket that was merged into them is transferred', async () => {
    const { hub, north, ada, scanned } = await twoDesks();
    const walkIn = await north.attendees.post({ name: 'Ada Quill', someoneElse: true });
    north.desk.replaceBadge(walkIn.id);
    const code = north.directory.get(walkIn.id).ticketCode;
    north.attention.merge(ada, walkIn.id);
    await hub.settle();
    await hub.importFile(listWith('Cy Ferro,cy@example.org,ADA-1'));
    expect(await scanned('ADA-1', code)).toEqual(['Cy Ferro', 'replaced']);
  });

  test('does not keep out a ticket that the shop reissues', async () => {
    const { hub, scanned, replaceBadge } = await twoDesks();
    const code = replaceBadge();
    await hub.settle();
    await hub.importFile(listWith('Ada Quill,ada@example.org,ADA-9'));
    expect(await scanned('ADA-1', 'ADA-9', code)).toEqual(['replaced', 'Ada Quill', 'Ada Quill']);
  });

  test.each(['ADA-1', 'CY-3'])(
    'and a wristband stop when the ticket goes to someone else, as %s',
    async (ticketCode) => {
      const { hub, north, south, ada, scanned, replaceBadge } = await twoDesks();
      north.desk.giveWristband(ada, ['WB-1']);
      const code = replaceBadge();
      await hub.settle();
      await hub.importFile(listWith(`Cy Ferro,cy@example.org,${ticketCode}`));
      expect(await scanned(ticketCode, code, 'WB-1')).toEqual(['Cy Ferro', 'replaced', 'unknown']);
      expect(printsOf(south.directory.get(ada))).toEqual([]);
    },
  );
});

test('the history has who did what, in order, from desks, kiosks and scripts', async () => {
  const { hub, north, south, ada, replaceBadge } = await twoDesks();
  const kiosk = await hub.addStation('self-service', 'Kiosk');
  kiosk.preferences.printOnCheckIn = true;
  kiosk.selfService.scan(['ADA-1']);
  kiosk.selfService.leave();
  await hub.settle();
  await hub.api('PATCH', `/attendees/${ada}`, { company: 'Secretly Ltd' });
  await hub.settle();
  await north.attendees.update(ada, { company: null, columns: { Diet: 'Vegan' } });
  replaceBadge();
  await hub.settle();
  const walkIn = await south.attendees.post({ name: 'A. Quill' });
  south.attention.merge(walkIn.id, ada);
  await hub.settle();

  const attendee = north.directory.get(ada);
  expect(attendee.history.map(({ kind, stationName }) => `${stationName} ${kind}`)).toEqual([
    ...[
      'Kiosk printed',
      'organiser corrected',
      'North corrected',
      'North badge-replaced',
      'North printed',
    ],
    ...['South registered', 'South merged'],
  ]);
  expect(printsOf(attendee)).toHaveLength(2);
  expect(JSON.stringify(attendee)).not.toContain('Secretly');
});

test('only the latest corrections are kept, and everything else', async () => {
  const { north, ada } = await twoDesks();
  north.goOffline();
  north.desk.giveWristband(ada, ['WB-1']);
  for (let count = 0; count <= maxCorrectionsKept; count++)
    await north.attendees.update(ada, count === 0 ? { email: null } : { company: String(count) });
  const [first, ...rest] = north.directory.get(ada).history;
  expect([first.kind, rest.map(({ fields }) => String(fields))]).toEqual([
    'wristband',
    Array(maxCorrectionsKept).fill('company'),
  ]);
});
