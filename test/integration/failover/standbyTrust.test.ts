import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import https from 'node:https';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { HostingStatus, Signature, Takeover } from '#shared/protocol/takeover';
import { digestOf } from '#electron/database/digest';
import { eventFolder } from '#electron/database/eventFolder';
import { withHubFile } from '#electron/hub/database/sqliteHubDatabase';
import { ownCertificate } from '#electron/hub/stations/certificate';
import { tagOf, type Announced } from '#electron/network/announcement';
import { createSender } from '#electron/network/hubClient';
import { hostInUrl } from '#electron/network/networkAddresses';
import { statusAt } from '#electron/network/peers';
import { pinOf, signed, statements, type Certificate } from '#electron/network/signatures';
import {
  admissionsAt,
  importAt,
  openHall,
  scanAt,
  servedBy,
  waitOutLoss,
  type Computer,
  type Hall,
} from '../../support/hall';
import { bytesIn } from '../../support/hostLoss';
import { scratchFolder } from '../../support/scratch';

const addressOfStandby = ({ store }: Computer, index = 0) => {
  const { urls, pin } = store.state.get('roster')!.standbys[index]!;
  return { url: urls[0]!, pin };
};

const eventIdAt = ({ store }: Computer) => store.state.get('position')!.eventId;

async function newCertificate() {
  return withHubFile(path.join(scratchFolder(), 'keys.db'), ownCertificate);
}

function takeoverBy(
  certificate: Certificate,
  eventId: string,
  hostId: string,
  epoch = 1,
): Takeover {
  const pin = pinOf(certificate);
  return {
    ...{ epoch, hostId, pin, urls: [] },
    signature: signed(statements.takeover(eventId, hostId, epoch), certificate),
    appointment: {
      id: hostId,
      ...signed(statements.appointment(eventId, hostId, pin), certificate),
    },
  };
}

/** Answers as a host or a stand-in would, under its own certificate, and notes what it is sent. */
async function startImpostor(certificate: Certificate, status: Partial<HostingStatus>) {
  const requests: { url?: string; authorization?: string }[] = [];
  const server = https.createServer(
    certificate,
    ({ url, headers: { authorization } }, response) => {
      requests.push({ url, authorization });
      response.end(
        JSON.stringify({
          state: 'hosting',
          epoch: 1,
          dismissed: [],
          takeover: null,
          appointment: null,
          ...status,
        }),
      );
    },
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `https://127.0.0.1:${server.address().port}`, pin: pinOf(certificate), requests };
}

test("a stranger's announcement gets no token, and makes nobody follow", async () => {
  const hall = await openHall();
  const south = await hall.join('South');
  const [certificate, eventId] = [await newCertificate(), eventIdAt(south)];
  const takeover = takeoverBy(certificate, eventId, south.id);
  const strangers = [
    await startImpostor(certificate, { takeover }),
    await startImpostor(certificate, { state: 'standing-in' }),
  ];
  const access = south.deskRole.access()!;
  // Under its own pin, and under the hub's.
  hall.lan.browse = async () =>
    strangers.flatMap(({ url, pin }) =>
      [pin, access.pin!].map((each) => ({ url, pin: each, tag: tagOf(eventId) })),
    );

  await hall.home.switchOff();
  await expect.poll(() => strangers.every(({ requests }) => requests.length > 0)).toBe(true);
  await waitOutLoss();
  const heard = strangers.flatMap(({ requests }) => requests);
  expect(
    heard.filter(({ url, authorization }) => authorization ?? url !== '/api/v1/hosting'),
  ).toEqual([]);
  expect([south.deskRole.access(), south.servedBy()]).toEqual([access, 'offline']);
});

test('a plain desk can neither become a standby nor read what one keeps', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const pin = pinOf(await newCertificate());
  for (const request of [
    { method: 'GET', path: '/standby/changes' },
    { method: 'PUT', path: '/standby', body: { pin, urls: ['https://127.0.0.1:1'] } },
    { method: 'PUT', path: `/stations/${south.id}/standby` },
    { method: 'POST', path: `/stations/${north.id}/host` },
    { method: 'POST', path: '/takeovers/complete', body: { head: 0, token: 'mine', urls: [] } },
  ] as const)
    await expect(south.http(request)).rejects.toMatchObject({ code: 'forbidden' });
  await expect(south.deskRole.takeOver()).rejects.toThrow('This desk is not a standby');
});

test('only a desk that is still admitted can be made a standby', async () => {
  const hall = await openHall();
  const [kiosk, south] = [await hall.join('Kiosk', 'self-service'), await hall.join('South')];
  const api = hall.desk.organiser();
  await api.revoke(south.id);
  await expect(api.invite({ role: 'game', standby: true })).rejects.toThrow(
    "only for a registrar's",
  );
  await expect(api.setStandby(kiosk.id, true)).rejects.toThrow("Only a registrar's");
  await expect(api.setStandby(south.id, true)).rejects.toThrow('has been revoked');
  await expect(api.setStandby(hall.desk.id, true)).rejects.toThrow('hosts the event itself');
  await expect(api.moveHostingTo(kiosk.id)).rejects.toThrow('not a standby');
});

test('a hub yields neither to a forged takeover, nor to a true one that someone else shows it', async () => {
  const hall = await openHall();
  const north = await hall.join('North', 'standby');
  const [stranger, eventId] = [await newCertificate(), eventIdAt(north)];
  await north.switchOff();
  const standby = await withHubFile(eventFolder(north.folder).standbyFile, ownCertificate);
  const proofBy = (certificate: Certificate, pin = hall.script.access.pin!) =>
    signed(statements.collection(eventId, pin), certificate);
  const genuine = takeoverBy(standby, eventId, north.id);
  const show = (takeover: Takeover, proof: Signature) =>
    hall.send(
      { ...hall.script.access, token: null },
      { method: 'POST', path: '/takeovers', body: { takeover, proof, name: 'North' } },
    );

  for (const [takeover, proof] of [
    [takeoverBy(stranger, eventId, north.id), proofBy(stranger)],
    [{ ...takeoverBy(stranger, eventId, north.id), pin: genuine.pin }, proofBy(standby)],
    [takeoverBy(standby, randomUUID(), north.id), proofBy(standby)],
    [{ ...genuine, epoch: 2 }, proofBy(standby)],
    [genuine, proofBy(stranger)],
    [genuine, proofBy(standby, pinOf(stranger))],
  ] as const)
    await expect(show(takeover, proof)).rejects.toMatchObject({ code: 'forbidden' });
  expect(hall.desk.deskRole.ownHub()?.isSuperseded()).toBe(false);
  await show(genuine, proofBy(standby));
  expect(hall.desk.deskRole.ownHub()?.isSuperseded()).toBe(true);
});

describe.each(['revoked', 'made a plain desk again'])('a standby that is %s', (how) => {
  const dismiss = ({ desk }: Hall, { id }: Computer) =>
    how === 'revoked' ? desk.organiser().revoke(id) : desk.organiser().setStandby(id, false);

  test('removes its copy of the hub, and cannot take over', async () => {
    const hall = await openHall();
    const north = await hall.join('North', 'standby');
    await dismiss(hall, north);
    await expect.poll(() => existsSync(eventFolder(north.folder).standbyFile)).toBe(false);
    await expect(north.deskRole.takeOver()).rejects.toThrow('not a standby');
  });

  test('gets no token and no station, though it never heard of that and takes over', async () => {
    const hall = await openHall();
    const north = await hall.join('North', 'standby');
    const others = [await hall.join('South'), await hall.join('Wall', 'dashboard')];
    const announced = { ...addressOfStandby(north), tag: tagOf(eventIdAt(north)) } as Announced;
    hall.lan.browse = async () => [announced];
    hall.lan.split(['North']);
    await dismiss(hall, north);
    await expect
      .poll(() => others.flatMap(({ store }) => store.state.get('roster')!.standbys))
      .toEqual([]);

    await hall.home.switchOff();
    hall.lan.split();
    await waitOutLoss();
    await north.deskRole.takeOver();
    await waitOutLoss();
    expect(others.map((each) => each.servedBy())).toEqual(['offline', 'offline']);
    await hall.home.switchOn();
    await expect.poll(() => north.deskRole.ownHub()?.isSuperseded()).toBe(true);
    await servedBy('Main desk', ...others);
    const toNorth = hall.lan.sent.filter(({ from, to }) => to === 'North' && from !== 'North');
    expect(toNorth.length).toBeGreaterThan(0);
    expect(toNorth.filter(({ token }) => token)).toEqual([]);
  });
});

test('a station that missed a revocation hears of it from another standby', async () => {
  const hall = await openHall();
  const [first, second] = [
    await hall.join('First', 'standby'),
    await hall.join('Second', 'standby'),
  ];
  const south = await hall.join('South');
  hall.lan.split(['First'], ['South']);
  await hall.desk.organiser().revoke(first.id);
  await expect
    .poll(async () => (await statusAt(second.peers, addressOfStandby(south, 1)))?.dismissed)
    .toHaveLength(1);
  await hall.home.switchOff();
  hall.lan.split();
  await servedBy('Second', south);
  expect(
    hall.lan.sent.filter(({ from, to, token }) => from === 'South' && to === 'First' && token),
  ).toEqual([]);
});

test('a station that followed a revoked standby comes back to the hub with its work', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  hall.lan.split(['Main desk']);
  await hall.desk.organiser().revoke(north.id);
  await north.deskRole.takeOver();
  await expect.poll(() => south.store.state.get('roster')?.host.id).toBe(north.id);
  scanAt(south, 'A-1');
  await expect.poll(() => south.store.outbox.waitingCount()).toBe(0);
  hall.lan.split();
  await expect.poll(() => admissionsAt(hall.desk, 'A-1')).toEqual(['South']);
});

test('a desk that is made a standby again gets a new key', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const { pin } = addressOfStandby(south);
  await north.switchOff();
  for (const isStandby of [false, true])
    await hall.desk.organiser().setStandby(north.id, isStandby);
  north.switchOn();
  await expect.poll(() => south.store.state.get('roster')?.standbys[0]?.pin ?? pin).not.toBe(pin);
  await hall.settle();
  await hall.home.switchOff();
  await servedBy('North', south);
});

test.each([
  ['that the standby knew of', []],
  ['that only a desk knew of', ['North']],
])('a revocation %s holds under the standby, and after its takeover', async (_, away) => {
  const hall = await openHall();
  const north = await hall.join('North', 'standby');
  const [south, thief] = [await hall.join('South'), await hall.join('Stolen')];
  hall.lan.split(away, ['Stolen']);
  await hall.desk.organiser().revoke(thief.id);
  await expect.poll(() => south.store.replica.all('revocation')).toHaveLength(1);
  if (away.length === 0) await hall.settle();
  await hall.home.switchOff();
  hall.lan.split(['Stolen']);
  await servedBy('North', south);
  await expect.poll(() => north.store.replica.all('revocation')).toHaveLength(1);

  const access = { ...addressOfStandby(south), token: thief.deskRole.access()!.token };
  const ask = () =>
    hall.send(access, { method: 'GET', path: '/changes' }).catch(({ code }) => code);
  expect(await ask()).toBe('revoked');
  await north.deskRole.takeOver();
  await expect.poll(ask).toBe('revoked');
});

test('an old host that the new one has revoked hands nothing over, and gets nothing', async () => {
  const hall = await openHall();
  const north = await hall.join('North', 'standby');
  hall.lan.split(['Main desk']);
  await importAt(hall.script.http, 'Name\nPlanted Person\n');
  await north.deskRole.takeOver();
  await north.organiser().revoke(hall.desk.id);
  hall.lan.split();
  await expect.poll(() => hall.desk.deskRole.ownHub()?.isSuperseded()).toBe(true);
  await waitOutLoss();
  expect(await north.names()).not.toContain('Planted Person');
  expect(hall.desk.deskRole.access()).toBeUndefined();
});

test("a standby's folder holds neither the hub's key, nor another's token, nor a company's secret", async () => {
  const hall = await openHall('a server on SQLite');
  const config = {
    to: 'a@example.org',
    from: 'b@example.org',
    host: '127.0.0.1',
    password: 'hush-hush',
  };
  const company = {
    name: 'Mail Cabs',
    vehicle: 'cab',
    rate: null,
    phone: null,
    destination: 'Airport',
    kind: 'email',
    config,
  };
  await hall.script.http({ method: 'PUT', path: `/transport/${randomUUID()}`, body: company });
  const north = await hall.join('North', 'standby');
  const { key } = await ownCertificate(hall.server.hub.database);
  await north.switchOff();
  const bytes = bytesIn(north.folder);
  expect(bytes).toContain('a@example.org');
  expect(bytes).toContain(digestOf(hall.script.access.token!).toLowerCase());
  for (const secret of ['hush-hush', hall.script.access.token!, key.split('\n')[2]!.trim()])
    expect(bytes).not.toContain(secret.toLowerCase());
});

test('a pinned connection names the host that it wants, unless that is an IP address', async () => {
  const certificate = await newCertificate();
  const names: unknown[] = [];
  const server = https.createServer(certificate, ({ socket }, response) =>
    response.end(String(names.push(socket.servername))),
  );
  await once(server.listen(0, 'localhost'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { send, close } = createSender();
  onTestFinished(close);
  const { address, port } = server.address();
  for (const host of ['localhost', hostInUrl(address)])
    await send(
      { url: `https://${host}:${port}`, pin: pinOf(certificate), token: null },
      { method: 'GET', path: '/health' },
    );
  expect(names).toEqual(['localhost', false]);
});
