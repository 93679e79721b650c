import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { hour, instantOf, minute } from '#shared/time/clock';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { readAll } from '#electron/hub/storage/recordReads';
import { backUp } from '../../support/hostLoss';
import { company, eventWith, mailServer, morning } from '../../support/rideEvent';
import { operation } from '../../support/stations';
import { databases } from '../../support/testHub';

const at = (hours: number) => instantOf(morning + hours * hour);
const webService = ({ url }) => ({
  url: `${url}/book`,
  cancelUrl: `${url}/cancel`,
  body: 'at = {clock}',
  confirmationPath: 'confirmationCode',
});

/** A desk and a kiosk, and two people who are both called John Smith. */
async function hallWith(kind: string, config, database = 'SQLite') {
  const event = await eventWith(database, kind, config);
  const { hub, desk, companyId } = event;
  await hub.importFile(
    'Name,Email,Ticket code\nJohn Smith,a@example.org,JS-1\nJohn Smith,b@example.org,JS-2\n',
  );
  const kiosk = await event.addStation('self-service');
  await hub.settle();
  const request = (hours, more) => ({
    id: randomUUID(),
    companyId,
    passengerName: 'John Smith',
    departureTime: at(hours),
    ...more,
  });
  const atHub = async (id: string) =>
    (await readAll(hub.database.reader, 'ride')).find((ride) => ride.id === id);
  return {
    ...event,
    kiosk,
    reaches: (id: string, expected: object) => expect.poll(() => atHub(id)).toMatchObject(expected),
    atHub,
    forStaff: () => desk.live.attention!.rides.map(({ ride }) => ride.id),
    atDesk: (code: string | null, hours = 8, more = {}) =>
      desk.rides.book(
        request(hours, { attendeeId: desk.rides.identify([code ?? ''])?.attendeeId, ...more }),
      ),
    atKiosk: (hours = 8, more = {}) => kiosk.kioskRides.book(request(hours, more)),
  };
}

describe.each(databases)('repeats, on %s', (database) => {
  test('two tickets with one name get two cars, and one ticket at two stations gets one', async () => {
    const cabs = await company();
    const { kiosk, atDesk, atKiosk, reaches } = await hallWith(
      'redicab',
      { url: cabs.url },
      database,
    );
    const first = atDesk('JS-1');
    await reaches(first, { state: 'booked' });
    kiosk.kioskRides.scan(['JS-2']);
    await reaches(atKiosk(), { state: 'booked' });
    kiosk.kioskRides.scan(['JS-1']);
    await reaches(atKiosk(), { state: 'cancelled', cancellation: 'unsent', repeatOf: first });
    expect(cabs.requests).toHaveLength(2);
  });
});

test('a name that may be a namesake’s is held until the kiosk or the desk has answered', async () => {
  const cabs = await company();
  const { hub, desk, kiosk, atDesk, atKiosk, reaches, later, forStaff } = await hallWith(
    'redicab',
    { url: cabs.url },
  );
  const first = atDesk('JS-1');
  await reaches(first, { state: 'booked' });
  const [second, third] = [atDesk(null, 7), atKiosk(9, { passengerName: 'john smith' })];
  await reaches(atDesk(null, 30), { state: 'booked' });
  await hub.settle();
  await later(minute);
  expect([kiosk.live.ownRide, forStaff()]).toMatchObject([
    { state: 'waiting', repeatOf: first },
    [second, third],
  ]);
  expect(cabs.requests).toHaveLength(2);

  kiosk.kioskRides.keep(third);
  desk.rides.cancel(second);
  await reaches(third, { state: 'booked' });
  await hub.settle();
  expect([cabs.requests.length, forStaff()]).toEqual([3, []]);
});

test('after a scan a kiosk shows, changes and cancels a ride from the desk, and stores none of it', async () => {
  const cabs = await company();
  const { hub, kiosk, atDesk, atKiosk, reaches, forStaff } = await hallWith(
    'web-service',
    webService(cabs),
  );
  const [own, other] = [atDesk('JS-1'), atDesk('JS-2')];
  await Promise.all([own, other].map((id) => reaches(id, { state: 'booked' })));
  expect(kiosk.settings().transportCompanies).toMatchObject([{ canBeTold: true }]);
  const { kioskRides } = kiosk;
  expect([kioskRides.scan(['NOBODY']), kioskRides.scan(['JS-1'])]).toEqual([null, 'John Smith']);
  expect(await kioskRides.own(true)).toMatchObject({ rides: [{ id: own }], isComplete: true });
  expect(() => kioskRides.cancel(other)).toThrow('only at the desk');

  const changed = atKiosk(9, { replaces: own });
  await reaches(changed, { state: 'booked' });
  await hub.settle();
  kioskRides.cancel(changed);
  await reaches(changed, { cancellation: 'told' });
  expect(cabs.requests.slice(2).map(({ url, body }) => url + body)).toEqual([
    '/cancel{"confirmation":"RC-1"}',
    '/book{"at":"18:00"}',
    '/cancel{"confirmation":"RC-1"}',
  ]);
  expect([kiosk.rides.all().map(({ id }) => id), forStaff()]).toEqual([[changed], []]);

  kioskRides.leave();
  expect([kiosk.live.ownRide, (await kioskRides.own(true)).rides]).toEqual([null, []]);
  kiosk.goOffline();
  kioskRides.scan(['JS-2']);
  expect(await kioskRides.own(true)).toEqual({ rides: [], isComplete: false });

  const { attendeeId } = kiosk.rides.identify(['JS-1'])!;
  const operations = [operation('ride.cancel', other, { attendeeId })];
  const { body } = await hub.clientFor(kiosk.token)('POST', '/operations', { operations });
  expect(body.refusals).toMatchObject([{ problem: { code: 'forbidden' } }]);
});

test.each([
  ['cannot be told', 'redicab', ({ url }) => ({ url }), 1],
  ['fails to take the cancellation', 'web-service', webService, 2],
])(
  'a change at a company that %s is one phone call, and no second car',
  async (_why, kind, configOf, requests) => {
    const cabs = await company(() =>
      cabs.requests.length > 1 ? [500, ''] : [200, { confirmationCode: 'RC-1' }],
    );
    const { hub, desk, atDesk, reaches, forStaff } = await hallWith(kind, configOf(cabs));
    const first = atDesk('JS-1');
    await reaches(first, { state: 'booked' });
    await hub.settle();
    desk.goOffline();
    const last = atDesk('JS-1', 10, { replaces: atDesk('JS-1', 9, { replaces: first }) });
    desk.goOnline();
    await reaches(last, { state: 'requested' });
    await hub.settle();
    expect(desk.live.attention!.rides).toMatchObject([
      { ride: { id: last }, earlier: { id: first } },
    ]);

    desk.pending.submit({
      type: 'ride.confirm',
      subjectId: last,
      payload: { confirmation: 'RC-2' },
    });
    await hub.settle();
    expect([cabs.requests.length, forStaff()]).toEqual([requests, []]);
  },
);

test('a company that takes e-mail is sent the cancellation', async () => {
  const { mails, config } = await mailServer();
  const { desk, atDesk, reaches } = await hallWith('email', config);
  const id = atDesk(null);
  await reaches(id, { state: 'requested' });
  desk.rides.cancel(id);
  await reaches(id, { cancellation: 'told' });
  expect(mails[1]!.content).toMatch(/Ride cancelled: John Smith/);
});

test('a ride that is cancelled while the company is silent is left for staff to call about', async () => {
  const cabs = await company(() => undefined);
  const { hub, desk, atDesk, reaches, forStaff } = await hallWith('web-service', webService(cabs));
  const id = atDesk(null);
  await expect.poll(() => cabs.requests).toHaveLength(1);
  desk.rides.cancel(id);
  await reaches(id, { cancellation: 'awaiting-answer' });
  cabs.dropConnections();
  await expect.poll(forStaff).toEqual([id]);
  desk.rides.review(id);
  await hub.settle();
  expect([cabs.requests.length, forStaff()]).toEqual([1, []]);
});

test('a restore sends no change again, and a ride from before it can still be cancelled', async () => {
  const cabs = await company();
  const { hub, desk, atDesk, reaches } = await hallWith('web-service', webService(cabs));
  const first = atDesk('JS-1');
  await reaches(first, { state: 'booked' });
  const backup = await backUp(hub);
  const changed = atDesk('JS-1', 9, { replaces: first });
  await reaches(changed, { state: 'booked' });
  await hub.settle();
  await restoreBackup(backup, hub.folder, hub.place.url);
  await reaches(first, { state: 'cancelled', cancellation: 'told' });
  await hub.settle();
  desk.rides.cancel(changed);
  await reaches(changed, { cancellation: 'told' });
  expect(cabs.requests.map(({ url }) => url)).toEqual(['/book', '/cancel', '/book', '/cancel']);
});

test('a refused or expired ride needs attention until it is dismissed or booked again', async () => {
  const cabs = await company(() =>
    cabs.requests.length > 1 ? [200, { confirmationCode: 'RC-1' }] : [422, ''],
  );
  const { desk, atDesk, later, forStaff, reaches } = await hallWith('redicab', { url: cabs.url });
  const refused = atDesk('JS-1');
  desk.goOffline();
  const expired = atDesk('JS-2', 1);
  await later(2 * hour);
  desk.goOnline();
  await expect.poll(forStaff).toEqual([expired, refused]);
  desk.rides.review(expired);
  await reaches(atDesk('JS-1', 8, { replaces: refused }), { state: 'booked' });
  expect([forStaff(), desk.store.replica.get('ride', expired)!.state]).toEqual([[], 'expired']);
});

test('an erasure takes the ticket and the name off a person’s rides, late ones too, and spares a namesake’s', async () => {
  const { hub, desk, kiosk, atDesk, atKiosk, atHub } = await hallWith('telephone', {});
  const { attendeeId } = desk.rides.identify(['JS-1'])!;
  const [own, namesakes] = [atDesk('JS-1', 8, { passengerName: 'Jack' }), atDesk('JS-2')];
  await hub.settle();
  kiosk.goOffline();
  kiosk.kioskRides.scan(['JS-1']);
  const late = atKiosk(40);
  await hub.api('POST', `/attendees/${attendeeId}/erase`, {});
  kiosk.goOnline();
  await hub.settle();
  const rides = await Promise.all([own, late, namesakes].map(atHub));
  expect(rides.map((ride) => ride!.passengerName)).toEqual(['—', '—', 'John Smith']);
  expect(JSON.stringify([rides, desk.rides.all(), kiosk.rides.all()])).not.toContain(attendeeId);
});

test('the list puts what is next first, and gives a screen only the rows that it asks for', async () => {
  const { desk, book, later } = await hallWith('telephone', {});
  desk.goOffline();
  const ids = [5, 1, 3, 4, 6].map((hours) => book(`In ${hours}`, morning + hours * hour));
  desk.rides.cancel(ids[3]!);
  await later(2 * hour);
  const namesOn = (search) => desk.rides.page(search).entries.map(({ ride }) => ride.passengerName);
  expect(namesOn({ query: '', limit: 9 })).toEqual(['In 3', 'In 5', 'In 6', 'In 4', 'In 1']);
  expect([namesOn({ query: '', limit: 1 }), namesOn({ query: 'in6', limit: 9 })]).toEqual([
    ['In 3'],
    ['In 6'],
  ]);
});

test('a desk that becomes a kiosk does not show its last booking to a stranger', async () => {
  const { desk, atDesk } = await hallWith('telephone', {});
  const id = atDesk('JS-1');
  expect((await desk.kioskRides.own(false)).rides).toEqual([]);
  expect(() => desk.kioskRides.cancel(id)).toThrow('only at the desk');
});

test('while staff are to move a ride by telephone, the list does not also ask them to cancel it', async () => {
  const { hub, desk, atDesk, reaches } = await hallWith('telephone', {});
  const first = atDesk('JS-1');
  await reaches(first, { state: 'requested' });
  const second = atDesk('JS-1', 9, { replaces: first });
  await reaches(second, { state: 'requested' });
  await hub.settle();
  expect(desk.rides.page({ query: '', limit: 9 }).entries).toMatchObject([
    { ride: { id: second }, earlier: { id: first } },
  ]);
});
