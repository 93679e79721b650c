import { describe, expect, test } from 'vitest';
import { idOf } from '../../support/hostLoss';
import { listAt } from '../../support/importSamples';
import { onDemand, sourcesAt, startShop } from '../../support/sources';
import { databases, startTestHub, type TestHub } from '../../support/testHub';

const tickets = (...rows: string[]) =>
  `Name,Email,Company,Ticket type,Ticket code,Status\n${rows.join('\n')}`;
const [ada, bo, cy] = [
  'Ada Quill,ada@example.org,,Standard,TK-90011,Paid',
  'Bo Marsh,bo@example.org,Marsh Works,Standard,TK-90012,Refunded',
  'Cy Fenn,cy@example.org,,Standard,TK-90013,Paid',
];
const speakers = (...rows: string[]) => `Name,Email,Company,Talk,Confirmed\n${rows.join('\n')}`;
const [adaSpeaks, boSpeaks, diSpeaks] = [
  'Dr. Ada Quill,ADA@example.org,Quill Labs,Queues,yes',
  'Bo Marsh,bo@example.org,Elsewhere,Doors,yes',
  'Di Rowan,di@example.org,,Badges,yes',
];
const asSpeakers = { group: 'Speakers', ticketType: 'Speaker' };

const inBrief = async (hub: TestHub) =>
  (await listAt(hub))
    .map((a) => [a.name, a.ticketType, a.ticketCode, a.status, a.groups.join('+')])
    .map((parts) => parts.filter(Boolean).join(' '))
    .sort();
const named = async (hub: TestHub, name: string) =>
  (await listAt(hub)).find((each) => each.name === name)!;
const groupsAt = async (hub: TestHub) => (await hub.api('GET', '/groups')).body.items;
const undo = (hub: TestHub) => hub.api('DELETE', '/imports/last');

async function conference(database = 'SQLite') {
  const hub = await startTestHub(database);
  await hub.importFile(tickets(ada, bo, cy));
  const report = await hub.importFile(speakers(adaSpeaks, boSpeaks, diSpeaks), asSpeakers);
  return { hub, report };
}

const everyone = [
  'Ada Quill Standard TK-90011 valid Tickets+Speakers',
  'Bo Marsh Standard TK-90012 cancelled Tickets+Speakers',
  'Cy Fenn Standard TK-90013 valid Tickets',
  'Di Rowan Speaker valid Speakers',
];

describe.each(databases)('on %s', (database) => {
  test('a second group adds its people, fills empty fields, and leaves the tickets standing', async () => {
    const { hub, report } = await conference(database);
    expect(await inBrief(hub)).toEqual(everyone);
    expect(await named(hub, 'Ada Quill')).toMatchObject({
      company: 'Quill Labs',
      extras: { Talk: 'Queues' },
    });
    expect(
      report.changes!.people.find(({ kind, name }) => kind === 'disagrees' && name === 'Bo Marsh')!
        .fields,
    ).toEqual([
      { field: 'status', before: 'cancelled', after: 'valid' },
      { field: 'company', before: 'Marsh Works', after: 'Elsewhere' },
    ]);

    // Neither list undoes the other, however often they take turns.
    const again = [
      await hub.importFile(tickets(ada, bo, cy)),
      await hub.importFile(speakers(adaSpeaks, boSpeaks, diSpeaks)),
    ];
    expect(
      again.map(({ group, counts }) => [group!.name, counts.unchanged, counts.missing]),
    ).toEqual([
      ['Tickets', 3, 0],
      ['Speakers', 3, 0],
    ]);
    await hub.importFile(speakers(adaSpeaks.replace('Quill Labs,Queues', 'Quill Ltd,Stacks')));
    expect(await named(hub, 'Ada Quill')).toMatchObject({
      company: 'Quill Ltd',
      extras: { Talk: 'Stacks' },
    });
  });

  test('a group is renamed, removed and put back', async () => {
    const { hub } = await conference(database);
    const rename = (name: string) => hub.api('PATCH', '/groups?name=speakers', { name });
    expect((await rename('tickets')).status).toBe(409);
    await rename('Talks / ..');
    expect(await groupsAt(hub)).toMatchObject([
      { name: 'Tickets', count: 3, onlyHere: 1, updatedAt: expect.any(String) },
      { name: 'Talks / ..', count: 3, onlyHere: 1, ticketType: 'Speaker' },
    ]);
    expect((await hub.api('DELETE', '/groups?name=Speakers')).status).toBe(404);
    const before = await inBrief(hub);

    expect((await hub.api('DELETE', '/groups?name=Talks%20%2F%20..')).body).toEqual({
      removed: 1,
      kept: 0,
    });
    expect(await inBrief(hub)).toEqual(
      everyone.slice(0, 3).map((line) => line.replace('+Speakers', '')),
    );
    expect(await groupsAt(hub)).toHaveLength(1);
    await undo(hub);
    expect(await inBrief(hub)).toEqual(before);
  });
});

describe('the group that is proposed', () => {
  test.each([
    ['shared codes', tickets(ada, 'Flo Late,flo@example.org,,Standard,TK-90019,Paid'), 'Tickets'],
    [
      'shared codes under other headers',
      'Attendee,Barcode\nAda Quill,TK-90011\nCy Fenn,TK-90013',
      'Tickets',
    ],
    ['shared people and columns', speakers(diSpeaks), 'Speakers'],
    [
      'ticket holders without their codes',
      'Name,Email,Shift\nAda Quill,ada@example.org,Early\nCy Fenn,cy@example.org,Late',
      'Crew rota',
    ],
    ['strangers under the same columns', speakers('Ed Crew,ed@example.org,,,yes'), 'Crew rota'],
  ])('follows from %s', async (_what, file, name) => {
    const { hub } = await conference();
    const { group } = await hub.importFile(file, { fileName: 'crew_rota-2026-05 (2).csv' }, true);
    expect(group).toMatchObject({ name, isNew: name === 'Crew rota', reason: expect.anything() });
  });

  test('is not fooled by two lists that number their rows from 1', async () => {
    const hub = await startTestHub();
    await hub.importFile('ID,Name,Email\n1,Ada Quill,ada@example.org\n2,Bo Marsh,bo@example.org');
    await hub.importFile('ID,Name,Email\n1,Cy Fenn,cy@example.org\n2,Ada Quill,ada@example.org', {
      group: 'Crew',
    });
    await hub.importFile('ID,Name,Email\n1,Di Rowan,di@example.org', { fileName: 'press.csv' });
    expect(await inBrief(hub)).toEqual([
      'Ada Quill valid Tickets+Crew',
      'Bo Marsh valid Tickets',
      'Cy Fenn valid Crew',
      'Di Rowan valid Press',
    ]);
  });
});

test('the order of the two lists does not matter', async () => {
  const hub = await startTestHub();
  await hub.importFile(speakers(adaSpeaks, boSpeaks, diSpeaks), asSpeakers);
  await hub.importFile(tickets(ada, bo, cy), { fileName: 'tickets.csv' });
  expect(await inBrief(hub)).toEqual(everyone);
  expect((await named(hub, 'Ada Quill')).company).toBe('Quill Labs');
});

test('missing is about one group, and cancels only the tickets that it owns', async () => {
  const { hub } = await conference();
  const report = await hub.importFile(tickets(ada, bo), { missing: 'cancel' });
  expect([report.counts.missing, report.missingCancelled]).toEqual([1, 1]);
  await hub.importFile(speakers(boSpeaks), { missing: 'cancel' });
  expect(await inBrief(hub)).toEqual([
    'Ada Quill Standard TK-90011 valid Tickets',
    'Bo Marsh Standard TK-90012 cancelled Tickets+Speakers',
    'Cy Fenn Standard TK-90013 cancelled Tickets',
    'Di Rowan Speaker cancelled Speakers',
  ]);
});

test('a speaker who declines leaves the group, and keeps the ticket that they bought', async () => {
  const { hub } = await conference();
  await hub.importFile(speakers(adaSpeaks.replace('yes', 'no'), boSpeaks, diSpeaks));
  expect((await inBrief(hub))[0]).toBe('Ada Quill Standard TK-90011 valid Tickets');
});

test('speakers who were imported into the shop’s list before there were groups can be moved out of it', async () => {
  const hub = await startTestHub();
  await hub.importFile(tickets(ada));
  await hub.importFile(speakers(diSpeaks), { group: 'Tickets' });
  await hub.importFile(speakers(diSpeaks), asSpeakers);
  await hub.importFile(tickets(ada), { missing: 'cancel' });
  expect((await inBrief(hub))[1]).toBe('Di Rowan Speaker valid Speakers');
});

test('a second group’s code admits the same person, until its import is undone', async () => {
  const hub = await startTestHub();
  await hub.importFile(tickets(ada));
  const before = await listAt(hub);
  await hub.importFile('Name,Email,Pass code,Shift\nAda Quill,ada@example.org,CREW-0001,Early', {
    group: 'Crew',
    columns: { 'Pass code': 'ticketCode' },
  });
  expect(await listAt(hub)).toMatchObject([{ ticketCode: 'TK-90011', otherCodes: ['CREW-0001'] }]);
  await undo(hub);
  expect([await listAt(hub), await groupsAt(hub)]).toMatchObject([before, [{ name: 'Tickets' }]]);
  expect((await listAt(hub))[0].extras).toEqual({});
});

test('a second group’s code goes with that group’s ticket', async () => {
  const hub = await startTestHub();
  await hub.importFile(tickets(ada));
  const dinner = (holder: string) => `Name,Email,Ticket code\n${holder},DINNER-01`;
  await hub.importFile(dinner('Ada Quill,ada@example.org'), { group: 'Dinner' });
  await hub.importFile(dinner('Eve Stone,eve@example.org'), { missing: 'cancel' });
  expect(await listAt(hub)).toMatchObject([
    { groups: ['Tickets'], otherCodes: [] },
    { name: 'Eve Stone', ticketCode: 'DINNER-01' },
  ]);
});

test('rows that may be one person stay two, and after a desk’s merge both lists update the one', async () => {
  const hub = await startTestHub();
  await hub.importFile(tickets(ada, bo, cy));
  const crew = (shift: string) =>
    `Name,Email,Shift\nCy Fenn,cy@home.example,${shift}\nTom Quill,ada@example.org,Late\nEd Crew,bo@example.org,Late`;
  await hub.importFile(crew('Early'), { group: 'Crew' });
  const desk = await hub.addStation();
  await hub.settle();
  const offers = desk.live.attention!.conflicts;
  expect(offers.map(({ attendee, other }) => `${attendee.name}: ${other!.name}`).sort()).toEqual([
    'Cy Fenn: Cy Fenn',
    'Tom Quill: Ada Quill',
  ]);

  const { attendee, other } = offers.find((each) => each.attendee.name === 'Cy Fenn')!;
  desk.attention.merge(attendee.id, other!.id);
  await hub.settle();
  expect((await hub.importFile(crew('Noon'))).counts).toMatchObject({
    new: 0,
    changed: 1,
    missing: 0,
  });
  expect(await named(hub, 'Cy Fenn')).toMatchObject({
    groups: ['Tickets', 'Crew'],
    email: 'cy@example.org',
    extras: { Shift: 'Noon' },
  });
});

test('Foyer’s own export keeps the groups, in this event and in another', async () => {
  const { hub } = await conference();
  const exported = JSON.stringify(await listAt(hub));
  expect((await hub.importFile(exported)).counts).toMatchObject({ unchanged: 4 });
  const other = await startTestHub();
  await other.importFile(exported);
  expect(await inBrief(other)).toEqual(everyone);
});

test('a live sheet is a group of its own, which cannot be removed while it is connected', async () => {
  const sheet = { body: speakers(boSpeaks, diSpeaks) };
  const server = await startShop(() => sheet);
  const hub = await startTestHub('SQLite', onDemand);
  await hub.importFile(tickets(ada, bo, cy));
  const sources = sourcesAt(hub);
  await sources.add({ kind: 'sheet', url: `${server.url}/speakers.csv` }, { choices: asSpeakers });
  await hub.api('PATCH', '/groups?name=Speakers', { name: 'Stage' });
  sheet.body = speakers(adaSpeaks, boSpeaks, diSpeaks);
  await sources.pass();
  expect(await inBrief(hub)).toEqual(everyone.map((line) => line.replace('Speakers', 'Stage')));
  expect((await hub.api('DELETE', '/groups?name=Stage')).status).toBe(409);
});

describe('a ticket that goes to someone else', () => {
  const eve = 'Eve Stone,eve@example.org,,Standard,TK-90011,Paid';

  test('leaves its former holder on the list for their other groups', async () => {
    const { hub } = await conference();
    await hub.importFile(tickets(eve, bo, cy));
    expect(await inBrief(hub)).toEqual([
      'Ada Quill Speaker valid Speakers',
      ...everyone.slice(1),
      'Eve Stone Standard TK-90011 valid Tickets',
    ]);
    expect(await named(hub, 'Eve Stone')).toMatchObject({ company: null, extras: {} });
    expect(
      (await hub.importFile(speakers(adaSpeaks, boSpeaks, diSpeaks), {}, true)).counts.new,
    ).toBe(0);
    await undo(hub);
    expect(await inBrief(hub)).toEqual(everyone);
  });

  test('brings back no erased speaker, through either list', async () => {
    const { hub } = await conference();
    const desk = await hub.addStation();
    await hub.api('POST', `/attendees/${idOf(desk, 'TK-90011')}/erase`);
    await hub.importFile(tickets(eve, bo, cy));
    await hub.importFile(speakers(adaSpeaks, boSpeaks, diSpeaks));
    expect(await inBrief(hub)).toEqual([
      ...everyone.slice(1),
      'Eve Stone Standard TK-90011 valid Tickets',
    ]);
  });
});
