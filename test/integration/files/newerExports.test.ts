import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { commandLine } from '../../support/commandLine';
import { listAt } from '../../support/importSamples';
import { scratchFolder } from '../../support/scratch';
import { databases, startTestHub, type TestHub } from '../../support/testHub';

const tickets = (...rows: string[]) => `Order,Name,Ticket code,Company\n${rows.join('\n')}`;
const inBrief = async (hub: TestHub) =>
  (await listAt(hub)).map((a) =>
    [a.name, a.ticketCode, a.status, a.checkedIn && 'in'].filter(Boolean).join(' '),
  );
const checkIn = async (hub: TestHub, ticketCode: string) =>
  (await hub.api('POST', '/check-ins', { ticketCode })).body;
const undo = async (hub: TestHub) => (await hub.api('DELETE', '/imports/last')).body;

async function hubWith(database, ...files: string[]) {
  const hub = await startTestHub(database);
  for (const file of files) await hub.importFile(file);
  return hub;
}

describe.each(databases)('on %s', (database) => {
  test('a reissued code is refused as replaced at a desk, a kiosk and the API, and the new one admits', async () => {
    const hub = await hubWith(database, tickets('K1,Ada,OLD-1,'));
    const report = await hub.importFile(tickets('K1,Ada,NEW-1,'));
    expect(report).toMatchObject({
      counts: { new: 0, changed: 1 },
      notes: [expect.stringContaining('code is new')],
    });
    const [desk, kiosk] = [await hub.addStation(), await hub.addStation('self-service')];

    const replaced = { kind: 'cancelled', reason: 'replaced' };
    expect(desk.doorService.scan(['old-1']).results[0]).toMatchObject({
      attendee: { name: 'Ada' },
      verdict: replaced,
      factId: null,
    });
    expect(kiosk.selfService.scan(['OLD-1'])).toEqual({ kind: 'see-desk' });
    expect(kiosk.selfService.type('OLD-1')).toEqual({ kind: 'see-desk' });
    expect(desk.directory.find('OLD-1', { limit: 5 })).toEqual([]);
    expect(desk.doorService.scan(['NEW-1']).results[0].verdict.kind).toBe('welcome');
    await hub.settle();
    expect(await checkIn(hub, 'OLD-1')).toMatchObject({
      verdict: 'cancelled',
      reason: 'replaced',
      checkIn: null,
    });
    expect(await inBrief(hub)).toEqual(['Ada NEW-1 valid in']);
  });

  test('the API takes a code in another case, unless two differ only by that', async () => {
    const hub = await hubWith(database, tickets('1,Ada,Ab12,', '2,Bo,aB12,', '3,Cy,Cd34,'));
    const verdicts = [];
    for (const code of ['ab12', 'aB12', 'CD34']) verdicts.push((await checkIn(hub, code)).verdict);
    expect(verdicts).toEqual(['unknown', 'welcome', 'welcome']);
    expect(await inBrief(hub)).toEqual(['Ada Ab12 valid', 'Bo aB12 valid in', 'Cy Cd34 valid in']);
  });

  test('undoing an import keeps what desks have done since, and the file can be imported again', async () => {
    const hub = await hubWith(database, tickets('1,Ada,A,Old', '2,Bo,B,Old', '3,Cy,C,Old'));
    const second = `Order,Name,Ticket code,Company,Checked in
1,Ada,A2,New,yes\n2,Bo Renamed,B,New,\n4,Di,D,New,yes\n5,Ed,E,New,\n6,Flo,F,New,`;
    await hub.importFile(second, { missing: 'cancel' });
    const desk = await hub.addStation();
    await desk.attendees.update(desk.directory.withCode('B')!.id, { company: 'Corrected' });
    desk.doorService.scan(['E']);
    await hub.settle();

    const expected = { removed: 2, kept: 1, restored: 3 };
    expect((await hub.api('GET', '/imports/last')).body.last).toMatchObject(expected);
    expect(await undo(hub)).toMatchObject(expected);
    expect(await inBrief(hub)).toEqual([
      'Ada A valid',
      'Bo B valid',
      'Cy C valid',
      'Ed E valid in',
    ]);
    expect((await listAt(hub)).map(({ company }) => company)).toEqual([
      'Old',
      'Corrected',
      'Old',
      'New',
    ]);
    await hub.settle();
    expect(
      ['A2', 'D', 'A'].map((code) => desk.doorService.scan([code]).results[0].verdict.kind),
    ).toEqual(['unknown', 'unknown', 'welcome']);
    expect(await undo(hub)).toMatchObject({ code: 'not-found' });

    expect((await hub.importFile(second)).counts).toMatchObject({ new: 2, skipped: 0 });
    expect((await inBrief(hub)).slice(3)).toEqual([
      'Di D valid in',
      'Ed E valid in',
      'Flo F valid',
    ]);
  });
});

const [database] = databases;

describe('a code that changes', () => {
  test('is a second ticket while the old one is still in the file, or the order is another', async () => {
    const hub = await hubWith(
      database,
      tickets('1,Ada,A,', '2,Bo,B,'),
      tickets('1,Ada,A,', '1,Ada,A2,', '3,Bo,B2,'),
    );
    expect(await inBrief(hub)).toEqual([
      'Ada A valid',
      'Bo B valid',
      'Ada A2 valid',
      'Bo B2 valid',
    ]);
  });

  test('replaces a walk-in’s ticket from the shop, but not the code on their badge', async () => {
    const hub = await startTestHub();
    await hub.api('POST', '/attendees', {
      name: 'Ada',
      email: 'a@example.org',
      ticketCode: 'BADGE',
    });
    for (const code of ['A', 'A2'])
      await hub.importFile(`Order,Name,Email,Barcode\n1,Ada,a@example.org,${code}`);
    expect([await checkIn(hub, 'A'), await checkIn(hub, 'BADGE')]).toMatchObject([
      { reason: 'replaced' },
      { verdict: 'welcome' },
    ]);
  });

  test('brings back nobody who was erased', async () => {
    const hub = await hubWith(database, tickets('1,Ada,A,'));
    const desk = await hub.addStation('organiser');
    desk.pending.submit({
      type: 'attendee.erase',
      subjectId: desk.directory.withCode('A')!.id,
      payload: {},
    });
    await hub.settle();
    expect(await undo(hub)).toMatchObject({ code: 'not-found' });
    expect((await hub.importFile(tickets('1,Ada,A2,'))).skipped).toMatchObject([
      { reason: 'This attendee was erased.' },
    ]);
  });

  test('in case alone changes nothing, and is another code where the file has both', async () => {
    const hub = await hubWith(database, tickets('1,Ada,AB12,'));
    expect((await hub.importFile(tickets('1,Ada,ab12,'))).counts).toMatchObject({ unchanged: 1 });
    await hub.importFile(tickets('2,Bo,ab12,', '1,Ada,AB12,'));
    expect(await inBrief(hub)).toEqual(['Ada AB12 valid', 'Bo ab12 valid']);
  });
});

test('one person’s rows are paired by what they hold, in any order', async () => {
  const file = (...rows: string[]) =>
    `Name,Ticket type,Booked on,Status\n${rows.map((row) => `Uma,${row}`).join('\n')}`;
  const hub = await hubWith(
    database,
    file('Conf,May,Paid', 'Conf,June,Unpaid', 'Tour,May,Paid'),
    file('Tour,May,Unpaid', 'Conf,June,Paid', 'Conf,May,Cancelled'),
  );
  expect(
    (await listAt(hub)).map((a) => `${a.ticketType} ${a.extras['Booked on']} ${a.status}`),
  ).toEqual(['Conf May cancelled', 'Conf June valid', 'Tour May pending']);
});

test('hundreds of one buyer’s tickets keep their kinds when the file is turned round', async () => {
  const rows = Array.from({ length: 300 }, (_, at) => `1,,Pat,${at < 100 ? 'VIP' : 'Standard'}`);
  const file = (some: string[]) =>
    `Order,Attendee name,Buyer name,Ticket type\n2,Ada,Ada,VIP\n${some.join('\n')}`;
  const hub = await hubWith(database, file(rows));
  expect((await hub.importFile(file(rows.toReversed()))).counts).toMatchObject({ unchanged: 301 });
});

describe('people who are missing from a file', () => {
  const [ada, bo, cy] = ['1,Ada,A,', '2,Bo,B,', '3,Cy,C,'];

  test('are cancelled on request, except walk-ins and those whose status a desk has set', async () => {
    const hub = await hubWith(database, tickets(ada, bo, cy));
    await hub.api('POST', '/attendees', { name: 'Walker', ticketCode: 'W' });
    await hub.api('PATCH', `/attendees/${(await listAt(hub))[2]!.id}`, { status: 'pending' });
    expect(await hub.importFile(tickets(ada), { missing: 'cancel' })).toMatchObject({
      counts: { missing: 2 },
      missingCancelled: 1,
      notes: [expect.stringContaining('a desk has set their status')],
    });
    expect(await inBrief(hub)).toEqual([
      'Ada A valid',
      'Bo B cancelled',
      'Cy C pending',
      'Walker W valid',
    ]);
  });

  test('are valid again when they are back in a file that has no status', async () => {
    const hub = await hubWith(
      database,
      'Name,Ticket code,Status\nAda,A,Paid\nBo,B,Paid\nCy,C,Refunded',
    );
    await hub.importFile(tickets(ada), { missing: 'cancel' });
    await hub.importFile(tickets(ada, bo, cy));
    expect(await inBrief(hub)).toEqual(['Ada A valid', 'Bo B valid', 'Cy C cancelled']);
  });

  test('are not cancelled by a file with nobody in it', async () => {
    const hub = await hubWith(database, tickets(ada));
    await expect(hub.importFile(tickets(), { missing: 'cancel' })).rejects.toThrow(
      'would cancel everyone',
    );
  });
});

test('another scanner’s log checks people in at their first scan, and changes nothing else', async () => {
  const hub = await hubWith(
    database,
    'Name,Email,Barcode\nAda,a@example.org,AAAA\nBo,us@example.org,BBBB\nCy,us@example.org,CCCC\nDi,,DDDD',
  );
  const report = await hub.importFile(
    `Barcode,Email,Timestamp,Result
aaaa,,2026-05-04T09:30:00Z,OK\nAAAA/signature,,2026-05-04T09:00:00Z,OK\n,us@example.org,2026-05-04T09:00:00Z,OK
ZZZZ,,2026-05-04T09:00:00Z,OK\nDDDD,,2026-05-04T09:00:00Z,Denied`,
    { missing: 'cancel', columns: { Result: 'status' } },
  );
  expect(report).toMatchObject({
    summary: { kind: 'arrivals' },
    counts: { new: 0, changed: 1, missing: 0 },
  });
  expect(report.skipped.map(({ reason }) => reason)).toEqual([
    'Several people on the list have this address.',
    'Nobody on the list has this code or address.',
    'It says that this ticket was not admitted.',
  ]);
  expect((await listAt(hub))[0]).toMatchObject({
    ticketCode: 'AAAA',
    checkedInAt: '2026-05-04T09:00:00.000Z',
  });
  expect((await inBrief(hub)).slice(1)).toEqual([
    'Bo BBBB valid',
    'Cy CCCC valid',
    'Di DDDD valid',
  ]);
  expect(
    (await hub.importFile('Who,Email,Checked in\nEd Ott,e@example.org,yes')).questions,
  ).toMatchObject([{ kind: 'name-column' }]);
});

test('a file of arrivals whose people are all unknown asks for its names', async () => {
  const report = await (await startTestHub()).importFile('Barcode,Checked in\nAAAA,yes');
  expect(report).toMatchObject({ applied: false, questions: [{ kind: 'name-column' }] });
});

describe('an import that is undone', () => {
  test('loses no check-in that a desk made offline meanwhile', async () => {
    const hub = await hubWith(database, tickets('1,Ada,A,', '2,Bo,B,'));
    const desk = await hub.addStation();
    desk.goOffline();
    desk.doorService.scan(['A']);
    expect(await undo(hub)).toMatchObject({ removed: 2 });
    await hub.api('POST', '/attendees', { name: 'Walker', ticketCode: 'A' });
    desk.goOnline();
    await hub.settle();
    expect(await inBrief(hub)).toEqual(['Ada A valid in', 'Walker A valid']);
    expect(desk.directory.conflicted(5)).toMatchObject([{ name: 'Ada' }]);
  });

  test('leaves nothing of a wrong choice of columns, in the next import or in its people', async () => {
    const hub = await startTestHub();
    const file = 'Name,Company,Barcode,Size\nAda,Lumen,A,M';
    await hub.importFile(file, { columns: { Company: 'name', Name: 'extra' } });
    await undo(hub);
    await hub.importFile(file);
    expect(await listAt(hub)).toMatchObject([{ number: 1, name: 'Ada', company: 'Lumen' }]);
    expect((await listAt(hub))[0]!.extras).toEqual({ Size: 'M' });
  });

  test('is the last that changed anything, and never a later one than the organiser saw', async () => {
    const hub = await hubWith(database, tickets('1,Ada,A,'), tickets('1,Ada,A,'));
    expect((await hub.api('DELETE', '/imports/last?importedAt=2020-01-01T00:00:00Z')).status).toBe(
      409,
    );
    expect(await undo(hub)).toMatchObject({ removed: 1 });
  });
});

test('foyer import begins with the statuses, says how to answer, cancels the missing and undoes', async () => {
  const home = scratchFolder();
  const foyer = commandLine(home);
  const run = (...args: string[]) =>
    foyer.attempt('import', ...args, '--data-dir', path.join(home, 'event'));
  function file(text: string) {
    writeFileSync(path.join(home, 'list.csv'), text);
    return path.join(home, 'list.csv');
  }
  expect((await run(file('Name,Gizmo cancelled\nAda,no\nBo,yes\n'))).stderr).toContain(
    '--map "Gizmo cancelled=cancelled"',
  );
  expect((await run(file('Name,Phase\nAda,Paid\nBo,Unpaid\nCy,Refunded\n'))).stdout).toMatch(
    /^1 valid, 1 pending, 1 cancelled. The status comes from the column "Phase"./,
  );
  expect((await run(file('Name\nAda\n'), '--missing', 'cancel')).stdout).toMatch(
    /^1 valid, 0 pending, 0 cancelled. No status was found.*newly cancelled: 1/s,
  );
  expect(JSON.parse((await run('--undo', '--dry-run', '--json')).stdout)).toMatchObject({
    applied: false,
    restored: 1,
  });
  expect((await run('--undo')).stdout).toContain('is undone: 0 removed, 1 restored');
  expect(await run('--undo')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no import to undo'),
  });
});
