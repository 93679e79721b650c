import { describe, expect, test } from 'vitest';
import { backUp, idOf, loseHost, reconnect } from '../../support/hostLoss';
import { listAt, read } from '../../support/importSamples';
import { startTestHub, type TestHub } from '../../support/testHub';

const tickets = (...rows: string[]) =>
  `Ticket code,Name,Email,Status,Diet,Size\n${rows.join('\n')}`;
const jon = 'TK-1,Jon Berg,jon@example.org,Unpaid,Vegan,M';
const eve = 'TK-1,Eve Stone,eve@example.org,Unpaid,,S';
const only = async (hub: TestHub) => (await listAt(hub))[0];
const conflictsAt = (desk) => desk.live.attention.conflicts.map(({ conflict }) => conflict.kind);

async function deskWith(...rows: string[]) {
  const hub = await startTestHub();
  await hub.importFile(tickets(...rows));
  const desk = await hub.addStation();
  const correct = (payload) =>
    desk.pending.submit({ type: 'attendee.update', subjectId: idOf(desk, 'TK-1'), payload });
  async function importFile(...newer: string[]) {
    const report = await hub.importFile(tickets(...newer));
    await hub.settle();
    return report;
  }
  return { hub, desk, correct, importFile };
}

describe('a desk’s correction', () => {
  const corrections = { name: 'John Berg', preferredName: 'Johnny', columns: { Size: 'XL' } };

  test('outlives a list that says the same, or corrects something else', async () => {
    const { hub, desk, correct, importFile } = await deskWith(jon);
    correct(corrections);
    await hub.settle();
    await importFile('TK-1,Jonn Berg,jon@example.org,Paid,Halal,L');
    expect(await only(hub)).toMatchObject({
      name: 'John Berg',
      status: 'valid',
      extras: { Diet: 'Halal', Size: 'XL' },
    });
    expect(conflictsAt(desk)).toEqual([]);
  });

  test('that hands the ticket on outlives a list that has not heard of it, and one that catches up', async () => {
    const { hub, desk, correct, importFile } = await deskWith(jon);
    correct({ name: 'Eve Stone', company: 'Stoneware' });
    await hub.settle();
    await importFile(jon);
    await importFile(eve);
    expect(await only(hub)).toMatchObject({
      name: 'Eve Stone',
      company: 'Stoneware',
      email: 'eve@example.org',
    });
    expect(conflictsAt(desk)).toEqual([]);
  });

  test.each(['online', 'offline'])(
    'made %s is outranked by a later transfer, and needs attention',
    async (how) => {
      const { hub, desk, correct } = await deskWith(jon);
      if (how === 'offline') desk.goOffline();
      correct(corrections);
      if (how === 'online') await hub.settle();
      await new Promise((resolve) => setTimeout(resolve, 5));
      await hub.importFile(tickets(eve));
      desk.goOnline();
      await hub.settle();
      expect(await only(hub)).toMatchObject({ name: 'Eve Stone', preferredName: null });
      expect((await only(hub)).extras).toEqual({ Size: 'S' });
      expect(conflictsAt(desk)).toEqual(['corrected-then-transferred']);

      correct({ name: 'Eva Stone' });
      await hub.settle();
      await hub.importFile(tickets(eve));
      expect((await only(hub)).name).toBe('Eva Stone');
    },
  );

  test('comes back when the transfer’s import is undone', async () => {
    const { hub, desk, correct, importFile } = await deskWith(jon);
    correct(corrections);
    await hub.settle();
    const before = await only(hub);
    await importFile(eve);
    await hub.api('DELETE', '/imports/last');
    await importFile(jon);
    expect([await only(hub), conflictsAt(desk)]).toEqual([before, []]);
  });

  test('stays outranked when a desk gives the record back to a restored hub', async () => {
    const { hub, desk, correct, importFile } = await deskWith(jon);
    correct(corrections);
    await hub.settle();
    const backup = await backUp(hub);
    await importFile(eve);
    const restored = await loseHost(hub, backup, 'SQLite');
    await reconnect(restored, desk);
    expect(await only(restored)).toMatchObject({
      name: 'Eve Stone',
      preferredName: null,
      extras: { Size: 'S' },
    });
  });

  test('of the new holder outlives the same transfer, imported again at a restored hub', async () => {
    const { hub, desk, correct, importFile } = await deskWith(jon);
    const backup = await backUp(hub);
    await importFile(eve);
    correct({ name: 'Eva Stone', columns: { Size: 'XS' } });
    await hub.settle();
    const restored = await loseHost(hub, backup, 'SQLite');
    await restored.importFile(tickets(eve));
    await reconnect(restored, desk);
    expect(await only(restored)).toMatchObject({ name: 'Eva Stone', extras: { Size: 'XS' } });
  });

  test('of the status is outranked by a cancellation, but not by the same cancellation again', async () => {
    const { hub, desk, correct, importFile } = await deskWith(jon);
    const statusAfter = async (word: string) => (
      await importFile(jon.replace('Unpaid', word)),
      (await only(hub)).status
    );
    correct({ status: 'valid' });
    await hub.settle();
    expect([await statusAfter('Unpaid'), await statusAfter('Refunded')]).toEqual([
      'valid',
      'cancelled',
    ]);
    expect(conflictsAt(desk)).toEqual(['corrected-then-cancelled']);
    correct({ status: 'valid' });
    await hub.settle();
    expect([await statusAfter('Refunded'), conflictsAt(desk)]).toEqual(['valid', []]);
  });
});

describe('an erased person’s ticket', () => {
  const order = (holder: string) =>
    `Ticket code,Name,Email,Buyer,Buyer email\nTK-1,${holder},Jon Berg,jon@example.org`;

  async function erased() {
    const hub = await startTestHub();
    await hub.importFile(order('Jon Berg,jon@example.org'));
    const desk = await hub.addStation();
    const backup = await backUp(hub);
    await hub.api('POST', `/attendees/${(await only(hub)).id}/erase`);
    return { hub, desk, backup };
  }

  test.each(['John Berg,jon@example.org', '"Berg, Jon",new@example.org', 'Dr. Jon A. Berg,', ','])(
    'stays erased as %s',
    async (holder) => {
      const { hub } = await erased();
      expect((await hub.importFile(order(holder))).skipped[0].reason).toContain('erased');
      expect(await listAt(hub)).toEqual([]);
    },
  );

  test.each([
    ['Eve Stone', 'jon@example.org', null],
    ['Tom Berg', 'tom@example.org', 'tom@example.org'],
  ])(
    'admits %s, with no trace of the erased, whom an older file does not bring back',
    async (name, given, email) => {
      const { hub, desk, backup } = await erased();
      await hub.importFile(order(`${name},${given}`));
      await hub.importFile(order('Jon Berg,jon@example.org'));
      await hub.settle();
      expect(desk.doorService.scan(['TK-1']).results[0].verdict.kind).toBe('welcome');
      await hub.settle();
      const restored = await loseHost(hub, backup, 'SQLite');
      await reconnect(restored, desk);
      expect(await listAt(restored)).toMatchObject([
        { name, email, buyer: null, buyerEmail: null, checkedIn: true },
      ]);
      expect(conflictsAt(desk)).toEqual([]);
    },
  );
});

describe('in a list without codes', () => {
  const sheet = (row: string) =>
    `Name,Email,Company\nAda Quill,ada@example.org,Quill Labs\nGuest 1,,\n${row}`;

  test.each([
    ['Jon Berg,jon@example.org,Acme', 'John Berg,jon@example.org,Acme', 'changed'],
    ['Jon Berg,jon@exmaple.org,Acme', 'Jon Berg,berg@work.example,Acme', 'changed'],
    ['Jon Berg,jon@exmaple.org,', 'John Berg,jon@example.org,', 'changed'],
    ['Jon Berg,,Acme', 'John Berg,,Acme', 'changed'],
    ['Jon Berg,jon@example.org,Acme', 'Jon Berg,other@example.org,Rival', 'new'],
    ['Jon Berg,jon@example.org,', 'Jan Berg,jan.berg@example.net,', 'new'],
    ['Jon Berg,office@example.org,Acme', 'Eve Stone,office@example.org,Acme', 'new'],
    ['Guest 2,,', 'Guest 3,,', 'new'],
  ])('%s, then %s, is %s', async (first, second, outcome) => {
    const hub = await startTestHub();
    await hub.importFile(sheet(first));
    expect((await hub.importFile(sheet(second))).rows!.at(-1)!.outcome).toBe(outcome);
  });
});

test('the report says who changes and how, with those who are stopped or admitted first', async () => {
  const others = ['TK-2,Bo Marsh,,Paid,,', 'TK-3,Cy Fenn,,Paid,,', 'TK-4,Di Rowan,,Paid,,M'];
  const { hub } = await deskWith(jon, ...others);
  const newer = tickets(
    'TK-5,Flo Late,,Paid,,',
    'TK-4,Di Rowan,,Paid,,L',
    jon.replace('Unpaid', 'Paid'),
    'TK-2,Bo Marsh,,Refunded,,',
  );
  expect((await hub.importFile(newer, {}, true)).changes!.people).toEqual([
    {
      kind: 'stopped',
      name: 'Bo Marsh',
      fields: [{ field: 'status', before: 'valid', after: 'cancelled' }],
    },
    {
      kind: 'admitted',
      name: 'Jon Berg',
      fields: [{ field: 'status', before: 'pending', after: 'valid' }],
    },
    { kind: 'missing', name: 'Cy Fenn', fields: [] },
    {
      kind: 'changed',
      name: 'Di Rowan',
      fields: [{ field: { column: 'Size' }, before: 'M', after: 'L' }],
    },
    { kind: 'new', name: 'Flo Late', fields: [] },
  ]);
});

test('a remembered answer is shown, and can be changed and forgotten', async () => {
  const hub = await startTestHub();
  const file = tickets(jon.replace('Unpaid', 'Zorped'));
  await hub.importFile(file, { words: { Zorped: 'valid' } });
  expect((await hub.importFile(file, {}, true)).answers!.words).toEqual({ Zorped: 'valid' });
  await hub.importFile(file, { words: { Zorped: 'cancelled' } });
  expect((await only(hub)).status).toBe('cancelled');
  expect((await hub.importFile(file, { forget: ['zorped'] })).questions).toHaveLength(1);
  await hub.importFile(tickets(jon), { forget: ['Zorped'] });
  expect((await hub.importFile(file)).questions).toHaveLength(1);
});

describe('a scanner’s log that has names', () => {
  const log = `Date,Time,Check-in list,Scan type,Secret,Name,Device,Result
2027-05-14,09:01,Door,Entry,TK-1,Jon Berg,North,Ticket not paid
2027-05-14,09:02,Door,Entry,no-such-code,,North,Unknown ticket
2027-05-14,09:03,Door,Exit,TK-2,Bo Marsh,North,OK
2027-05-01,12:00,Parcel sent,Entry,TK-2,Bo Marsh,Office,OK
2027-05-14,09:04,Door,Entry,TK-3,Cyril Fenn,South,OK`;

  test('checks in only those whom it let in at the entrance, and changes nothing else', async () => {
    const { hub } = await deskWith(jon, 'TK-2,Bo Marsh,,Paid,,', 'TK-3,Cy Fenn,,Paid,,');
    const report = await hub.importFile(log);
    expect(report.skipped.map(({ reason }) => reason)).toEqual([
      'The scan was refused: Ticket not paid',
      'The scan was refused: Unknown ticket',
      'It is a scan at the exit.',
      'It is a scan for “Parcel sent”, which is not the entrance.',
    ]);
    expect(await listAt(hub)).toMatchObject([
      { status: 'pending', checkedIn: false },
      { checkedIn: false },
      { name: 'Cy Fenn', checkedInDesk: 'South', extras: {} },
    ]);
    expect((await read(log)).people[0].arrival.at).toBe('2027-05-14T09:04:00.000Z');
  });

  test('is not seen in a list with a column of results', async () => {
    expect((await read('Name,Email,Result\nAda Quill,ada@example.org,Accepted')).isArrivals).toBe(
      false,
    );
  });
});

test('a ticket that a desk has merged into a walk-in is not transferred by the same file again', async () => {
  const hub = await startTestHub();
  const file = 'Name,Ticket code\nAda Quill,A-1\n';
  await hub.importFile(file);
  const desk = await hub.addStation();
  const { id } = await desk.attendees.post({ name: 'Bo Marsh' });
  await desk.attendees.update(id, { columns: { Diet: 'Vegan' } });
  desk.attention.merge(desk.directory.withCode('A-1')!.id, id);
  await hub.settle();

  await hub.importFile(file);
  expect(await hub.attendees()).toMatchObject([{ id, extras: { Diet: 'Vegan' } }]);
  await hub.importFile(file.replace('Ada Quill', 'Cy Ferro'));
  expect((await hub.attendees()).map(({ name, extras }) => [name, extras])).toEqual([
    ['Cy Ferro', {}],
  ]);
});
