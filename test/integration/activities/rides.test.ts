import { describe, expect, test } from 'vitest';
import { day, hour, minute } from '#shared/time/clock';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { readAll } from '#electron/hub/storage/recordReads';
import { freePort } from '../../support/freePort';
import { backUp } from '../../support/hostLoss';
import { company, eventWith, mailServer, morning } from '../../support/rideEvent';
import { networkDown } from '../../support/stations';
import { databases, startTestHub } from '../../support/testHub';

const awkwardName = 'Zoé "Z" & Co=1,\r\nBcc: x@example.org {time}';

describe.each(databases)('rides, on %s', (database) => {
  test('RediCab gets its format in the venue’s time, and only then is the ride counted', async () => {
    const cabs = await company();
    const { hub, desk, book, ride } = await eventWith(database, 'redicab', {
      url: cabs.url,
      rateCode: 'CONF',
    });
    const second = await startTestHub(hub.place, { clock: () => morning });
    expect(() => book('Ada', morning - minute)).toThrow('already passed');
    desk.goOffline();
    const id = book(awkwardName);
    expect(book(awkwardName, undefined, desk, id)).toBe(id);
    expect([ride()!.state, desk.live.tallies!['rides:Cabs']]).toEqual(['waiting', undefined]);

    desk.goOnline();
    await expect
      .poll(ride)
      .toMatchObject({ state: 'booked', confirmation: 'RC-1', charge: '34.5' });
    expect(cabs.requests.map(({ body }) => JSON.parse(body))).toEqual([
      {
        passenger: awkwardName,
        pickUp: 'The Hall',
        pickUpTime: '2026-05-04T17:00:00+02:00',
        dropOff: 'Airport',
        rateCode: 'CONF',
      },
    ]);
    expect((await second.api('GET', '/summary')).body.tallies['rides:Cabs']).toBe(1);
    expect((await hub.api('GET', '/rides/export')).text).toContain('booked,RC-1');

    desk.pending.submit({ type: 'ride.cancel', subjectId: id, payload: {} });
    await hub.settle();
    expect((await hub.api('GET', '/summary')).body.tallies).not.toHaveProperty('rides:Cabs');
  });

  test.each([
    ['heard that it was booked', { state: 'booked', confirmation: 'RC-1' }],
    ['heard nothing', { state: 'unknown', remark: expect.stringContaining('restored') }],
  ])(
    'a ride that a restore has forgotten is never sent again, when its desk had %s',
    async (_heard, outcome) => {
      const cabs = await company();
      const { hub, desk, book, ride } = await eventWith(database, 'redicab', { url: cabs.url });
      const backup = await backUp(hub);
      if (outcome.state === 'unknown') {
        desk.setNetwork(async (_request, send) => {
          const answer = await send();
          if (desk.store.outbox.waitingCount() > 0) throw networkDown();
          return answer;
        });
      }
      book();
      await expect
        .poll(() => readAll(hub.database.reader, 'ride'))
        .toMatchObject([{ state: 'booked' }]);
      if (outcome.state === 'booked') await hub.settle();
      await restoreBackup(backup, hub.folder, hub.place.url);
      desk.goOnline();
      await hub.settle();
      expect([ride(), cabs.requests.length]).toMatchObject([outcome, 1]);
    },
  );
});

test.each([
  ['a refusal', [422, 'No'], 'refused'],
  ['a server error', [500, ''], 'unknown'],
  ['a redirect', [307, ''], 'unknown'],
  ['a reply with no confirmation', [200, {}], 'unknown'],
  ['silence', undefined, 'unknown'],
])('%s is not counted and not retried', async (_what, answer, state) => {
  const cabs = await company(() => answer);
  const { desk, book, ride, later } = await eventWith(
    'SQLite',
    'redicab',
    { url: cabs.url },
    answer ? undefined : 1_000,
  );
  book('First');
  await expect.poll(ride).toMatchObject({ state });
  await later(10 * minute);
  book('Second');
  await expect.poll(ride).toMatchObject({ passengerName: 'Second', state });
  expect(cabs.requests.map(({ body }) => JSON.parse(body).passenger)).toEqual(['First', 'Second']);
  expect(desk.live.tallies).not.toHaveProperty('rides:Cabs');
});

test('a ride that a hub was sending when it died is left to staff', async () => {
  const cabs = await company(() => undefined);
  const { book, ride, later } = await eventWith('SQLite', 'redicab', { url: cabs.url }, day);
  book();
  await expect.poll(() => cabs.requests).toHaveLength(1);
  await later(3 * minute);
  await expect
    .poll(ride)
    .toMatchObject({ state: 'unknown', remark: expect.stringContaining('stopped') });
  cabs.dropConnections();
});

test('a company that cannot be reached is tried again, but not once the time has passed', async () => {
  const cabs = await company();
  const { save, book, ride, later } = await eventWith('SQLite', 'redicab', {
    url: `http://127.0.0.1:${await freePort()}`,
  });
  const unreachable = { state: 'waiting', remark: 'The company cannot be reached.' };
  book('Early', morning + hour);
  await expect.poll(ride).toMatchObject(unreachable);
  await later(2 * hour);
  await expect.poll(ride).toMatchObject({ state: 'expired' });

  book('Late');
  await expect.poll(ride).toMatchObject(unreachable);
  await save({ url: cabs.url });
  await later(minute);
  await expect.poll(ride).toMatchObject({ state: 'booked' });
  expect(cabs.requests).toHaveLength(1);
});

test.each([
  ['JSON', (body) => JSON.parse(body).rider.name],
  ['Form', (body) => new URLSearchParams(body).get('rider.name')],
])(
  'any web service gets the name as text in a %s body, and its secret never leaves the hub',
  async (encoding, nameIn) => {
    const cabs = await company(() => [201, '{"booking":{"refs":[12345678901234567890]}}']);
    const config = {
      url: cabs.url,
      encoding,
      headerName: 'X-Key',
      body: 'rider.name = {passenger}\nat = {date} {clock}',
      confirmationPath: 'booking.refs.0',
    };
    const { hub, companyId, save, book, ride } = await eventWith('SQLite', 'web-service', {
      ...config,
      headerValue: 's3cret',
    });
    expect((await save({ ...config, url: `${cabs.url}/other` })).body.field).toBe('headerValue');
    expect((await save({ ...config, body: 'a = {nothing}' })).body.field).toBe('body');
    expect(
      (await save({ ...config, url: 'http://cabs.example', headerValue: 'x' })).body.field,
    ).toBe('url');
    await save({ ...config, headerValue: '' });

    book(awkwardName);
    await expect
      .poll(ride)
      .toMatchObject({ state: 'booked', confirmation: '12345678901234567890' });
    expect([nameIn(cabs.requests[0]!.body), cabs.requests[0]!.headers['x-key']]).toEqual([
      awkwardName,
      's3cret',
    ]);
    for (const route of ['/changes', '/transport', '/settings'])
      expect((await hub.api('GET', route)).text).not.toContain('s3cret');

    expect((await hub.api('POST', `/transport/${companyId}/test`)).status).toBe(200);
    expect(nameIn(cabs.requests[1]!.body)).toContain('TEST');
    expect((await hub.api('GET', '/summary')).body.tallies['rides:Cabs']).toBe(1);
  },
);

test('a mail server that says "later" is tried again, and one that says "no" is not', async () => {
  const codes = [451, undefined, 550];
  const { mails, config } = await mailServer({
    onRcptTo(_address, _session, done) {
      const responseCode = codes.shift();
      done(responseCode && Object.assign(new Error('Not taken'), { responseCode }));
    },
  });
  const { book, ride, later } = await eventWith('SQLite', 'email', config);
  book();
  await expect.poll(ride).toMatchObject({ state: 'waiting', remark: expect.stringMatching(/451/) });
  await later(minute);
  await expect.poll(ride).toMatchObject({ state: 'requested' });
  book('Bo');
  await expect.poll(ride).toMatchObject({ state: 'refused', remark: expect.stringMatching(/550/) });
  expect(mails).toHaveLength(1);
});

test('a mail server whose certificate is not trusted is named as that', async () => {
  const { config } = await mailServer({ disabledCommands: ['AUTH'] });
  const { book, ride } = await eventWith('SQLite', 'email', config);
  book();
  await expect
    .poll(ride)
    .toMatchObject({ state: 'waiting', remark: expect.stringMatching(/certificate/) });
});

test('e-mail keeps a name out of the headers, and stays requested until staff confirm', async () => {
  const { mails, config } = await mailServer();
  const { hub, desk, book, ride } = await eventWith('SQLite', 'email', config);

  const id = book(awkwardName);
  await expect.poll(ride).toMatchObject({ state: 'requested', confirmation: null });
  expect(mails).toMatchObject([
    { to: ['cabs@example.org'], content: expect.stringContaining('2026-05-04 17:00') },
  ]);
  expect(mails[0]!.content).not.toMatch(/^Bcc:/m);
  desk.pending.submit({ type: 'ride.confirm', subjectId: id, payload: { confirmation: 'M-7' } });
  await hub.settle();
  expect(ride()).toMatchObject({ state: 'booked', confirmation: 'M-7' });
});

test('a desk’s screen hears that the rides have changed, and is not sent them', async () => {
  const { desk, book } = await eventWith('SQLite', 'telephone', {});
  const before = { ...desk.live };
  book('Ada');
  book('Bo');
  expect([before.hasRides, desk.live.hasRides]).toEqual([false, true]);
  expect(desk.live.ridesRevision).toBeGreaterThan(before.ridesRevision!);
  expect(JSON.stringify(desk.live)).not.toContain('"Ada"');
});

test('a self-service station hears of its own rides only', async () => {
  const { hub, book } = await eventWith('SQLite', 'telephone', {});
  const kiosk = await hub.addStation('self-service');
  book('At the desk');
  book('At the kiosk', undefined, kiosk);
  await expect
    .poll(async () => (await hub.api('GET', '/summary')).body.tallies['rides:Cabs'])
    .toBe(2);
  await hub.settle();
  expect(kiosk.rides.all()).toMatchObject([{ passengerName: 'At the kiosk', state: 'requested' }]);
});
