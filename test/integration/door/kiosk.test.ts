import { expect, test } from 'vitest';
import { defaultBadgeDesign } from '#shared/badges/badgeDesign';
import { operation } from '../../support/stations';
import { startTestHub } from '../../support/testHub';

const list = `Name,Email,Company,Ticket type,Ticket code,Order,Pronouns,Diet,Alert,SMS alerts
Ada Quill,ada@example.org,Fernlight,General,ADA-1,ORDER-1,she/her,vegan,,yes
Bo Marsh,bo@example.org,Fernlight,General,BO-2,ORDER-1,,,,yes
Cy Ferro,cy@example.org,Fernlight,General,CY-3,ORDER-1,,,,no
Di Vrana,di@example.org,Quillon,General,DI-4,ORDER-1,,,Owes a signature,no
Ed Lopes,ed@example.org,Quillon,Speaker,ED-5,ORDER-2,,,,no
`;

async function hall() {
  const hub = await startTestHub();
  await hub.importFile(list);
  const kiosk = await hub.addStation('self-service');
  kiosk.preferences.printOnCheckIn = true;
  const set = (section: string, value) =>
    hub.api('PUT', `/settings/${section}`, value).then(() => hub.settle());
  const printed = () =>
    kiosk.printed.flatMap(({ badges }) =>
      badges.map(({ name, lines }) => [name, ...lines].join(', ')),
    );
  const held = () => JSON.stringify(kiosk.directory.everyone());
  return { hub, kiosk, set, printed, held, ...kiosk.selfService };
}

test('an alert, of a person or a ticket type, sends them to the desk, and the kiosk never has its words', async () => {
  const { set, scan, held } = await hall();
  await set('ticketTypes', [{ name: 'speaker', colour: null, alert: 'Call the green room' }]);
  expect(['DI-4', 'ED-5', 'ADA-1'].map((code) => scan([code])!.kind)).toEqual([
    'see-desk',
    'see-desk',
    'welcome',
  ]);
  expect(held()).not.toMatch(/signature|ORDER-|vegan|she\/her|@/);
});

test('a kiosk gets the fields on the badge when the design changes, and loses those that leave it', async () => {
  const { set, scan, leave, held, printed } = await hall();
  await set('badge', { ...defaultBadgeDesign, lines: [{ column: 'Pronouns' }] });
  await expect.poll(held).toContain('she/her');
  expect(held()).not.toMatch(/vegan|Fernlight/);
  scan(['ADA-1']);
  leave();
  expect(printed()).toEqual(['Ada Quill, she/her']);
});

test('a badge waits for its name to be corrected, offline too, and prints once however the visit ends', async () => {
  const { hub, kiosk, set, scan, printBadge, leave, printed } = await hall();
  kiosk.goOffline();
  expect([scan(['ADA-1']), printed()]).toMatchObject([{ isBadgeHeld: true }, []]);
  await printBadge('Addie Quill');
  await printBadge('Too late');
  scan(['BO-2']);
  scan(['NOBODY']);
  leave();
  expect(printed()).toEqual(['Addie Quill, Fernlight', 'Bo Marsh, Fernlight']);
  kiosk.goOnline();
  await set('selfService', { walkIns: false, correctName: false });
  const [ada, , cy] = await hub.attendees();
  expect(ada).toMatchObject({ name: 'Ada Quill', preferredName: 'Addie Quill' });

  const operations = [
    operation('attendee.update', cy!.id, { preferredName: 'Not let in here' }),
    operation('attendee.update', ada!.id, { preferredName: 'Ada', status: 'valid' }),
  ];
  const { refusals } = (await hub.clientFor(kiosk.token)('POST', '/operations', { operations }))
    .body;
  expect(refusals.map(({ problem }) => problem.code)).toEqual(['forbidden', 'forbidden']);
  scan(['CY-3']);
  expect(printed()).toHaveLength(3);
});

test('only a scan offers the rest of the order, and only those who were offered can be checked in', async () => {
  const { hub, scan, type, admitCompanions, leave } = await hall();
  expect([type('cy@example.org').companions, admitCompanions([0])]).toEqual([undefined, []]);
  expect(scan(['ADA-1'])).toMatchObject({ companions: ['Bo Marsh'] });
  expect(admitCompanions([0, 1, 2])).toEqual(['Bo Marsh']);
  leave();
  await hub.settle();
  expect((await hub.api('GET', '/summary')).body.tallies.headcount).toBe(3);
});

test('with e-mail and orders turned off, the kiosk has nothing by which to know either', async () => {
  const { set, scan, type, held } = await hall();
  await set('selfService', { walkIns: true, byEmail: false });
  expect([type('ada@example.org').kind, type('ADA-1').kind]).toEqual(['see-desk', 'welcome']);
  await set('selfService', { walkIns: false, byEmail: false, wholeOrder: false });
  await expect.poll(held).not.toMatch(/emailDigest|"orderNumber":"/);
  expect(scan(['BO-2'])).not.toHaveProperty('companions');
});

test('a walk-in’s answers and consent are kept offline, exported as columns, and survive a merge', async () => {
  const { hub, kiosk, set, register, held } = await hall();
  const consent = 'I may be photographed.';
  await set('selfService', { walkIns: true });
  await set('registration', {
    consent,
    questions: [
      { label: 'Size', kind: 'choice', choices: ['S', 'L'], required: true },
      { label: 'Diet', kind: 'text', choices: [], required: false },
      { label: 'Newsletter', kind: 'tick', choices: [], required: false },
    ],
  });
  kiosk.goOffline();
  const answer = (given, accepted: string | null) => register({ name: 'Flo' }, { given, accepted });
  await expect(answer({ Size: 'XXL' }, consent)).rejects.toThrow('“Size” needs an answer');
  await expect(answer({ Size: 'L' }, 'An older text')).rejects.toThrow('consent');
  expect((await answer({ Size: 'L', Diet: 'kosher', Stray: 'x' }, consent)).kind).toBe('welcome');
  kiosk.goOnline();
  await hub.settle();

  const [ada, , , , , flo] = await hub.attendees();
  const answers = {
    Size: 'L',
    Newsletter: 'no',
    'Consent given at': expect.stringMatching(/^2\d{3}-.*[+-]\d\d:\d\d$/),
    'Consent text': consent,
  };
  expect([flo!.extras, held()]).toEqual([
    { ...answers, Diet: 'kosher' },
    expect.not.stringContaining('kosher'),
  ]);
  expect((await hub.api('GET', '/export')).text).toMatch(/,Diet,.*,Size,.*Flo.*,kosher,.*,L,/s);
  await hub.api('POST', '/operations', {
    operations: [operation('attendee.merge', flo!.id, { into: ada!.id })],
  });
  expect((await hub.attendees())[0]!.extras).toMatchObject({ ...answers, Diet: 'vegan' });
});
