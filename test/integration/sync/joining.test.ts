import { once } from 'node:events';
import { createServer } from 'node:tls';
import { describe, expect, onTestFinished, test } from 'vitest';
import { formatJoinCode } from '#shared/protocol/joining';
import { minute } from '#shared/time/clock';
import { ownCertificate } from '#electron/hub/stations/certificate';
import { createHubClient } from '#electron/network/hubClient';
import { pinOf } from '#electron/network/signatures';
import { confirmHubAt, joinHub } from '#electron/station/http/joinHub';
import { unsentWork } from '#electron/station/storage/unsentWork';
import { onlyReceiving } from '../../support/stations';
import { databases, startTestHub, type TestHub } from '../../support/testHub';

async function share(hub: TestHub) {
  const certificate = await ownCertificate(hub.database);
  const { url } = await hub.hub.listen({ host: '127.0.0.1', port: 0, certificate });
  const pin = pinOf(certificate);
  const codeFor = async (role: string) =>
    formatJoinCode({
      url,
      pin,
      secret: (await hub.api('POST', '/invitations', { role })).body.secret,
    });
  return { url, pin, codeFor };
}

describe.each(databases)('joining a hub on %s', (database) => {
  test('a code works once, over TLS, however it is typed', async () => {
    const hub = await startTestHub(database);
    const code = await (await share(hub)).codeFor('game');
    const { station, access } = await joinHub(
      ` ${code.toLowerCase().replaceAll('-', ' ')} `,
      'Lobby',
    );
    expect(station).toMatchObject({ name: 'Lobby', role: 'game' });
    expect(access.url).toMatch(/^https:/);
    await expect(joinHub(code, 'Again')).rejects.toMatchObject({ code: 'wrong-code' });
  });

  test('a code runs out, and wrong ones are rate-limited', async () => {
    let now = Date.now();
    const hub = await startTestHub(database, { clock: () => now });
    const invite = async () =>
      (await hub.api('POST', '/invitations', { role: 'registrar' })).body.secret;
    const join = async (secret: string) =>
      (await hub.clientFor(null)('POST', '/join', { secret, name: 'Desk' })).status;
    const old = await invite();
    now += 11 * minute;
    expect(await join(old)).toBe(403);
    const guesses = await Promise.all(Array.from({ length: 10 }, () => join('00000000')));
    expect(guesses.filter((status) => status === 403)).toHaveLength(4);
    const good = await invite();
    expect(await join(good)).toBe(429);
    now += minute;
    expect(await join(good)).toBe(201);
  });

  test('the hub stores neither a token nor the secret of a code', async () => {
    const hub = await startTestHub(database);
    const { token } = await hub.enrolAs('registrar');
    const { secret } = (await hub.api('POST', '/invitations', { role: 'game' })).body;
    const rows = await Promise.all(
      (['stations', 'invitations'] as const).map((table) =>
        hub.database.reader.selectFrom(table).selectAll().execute(),
      ),
    );
    expect(rows.map((table) => table.length)).toEqual([2, 1]);
    expect(JSON.stringify(rows)).not.toMatch(new RegExp(`${token.slice(6)}|${secret}`));
  });

  test('a station that joins again replaces its old row, until that is heard again', async () => {
    let now = Date.now();
    const hub = await startTestHub(database, { clock: () => now });
    async function join(role: string, name: string) {
      now += minute;
      const { secret } = (await hub.api('POST', '/invitations', { role })).body;
      const { token, station } = (await hub.clientFor(null)('POST', '/join', { secret, name }))
        .body;
      const poll = () => hub.clientFor(token)('GET', '/changes?format=3&waiting=0');
      await poll();
      return { id: station.id, poll };
    }
    async function replaced() {
      const { items } = (await hub.api('GET', '/stations')).body;
      return items.filter((each) => each.replaced).map(({ id }) => id);
    }
    const old = await join('registrar', 'North');
    await join('self-service', 'North');
    await join('registrar', 'South');
    expect(await replaced()).toEqual([]);
    await join('registrar', 'North');
    expect(await replaced()).toEqual([old.id]);
    now += minute;
    await old.poll();
    expect(await replaced()).toEqual([]);
  });

  test('the organiser sees what waits at a station, and a revoked one keeps its work', async () => {
    const hub = await startTestHub(database);
    const desk = await hub.addStation('registrar', 'North door');
    desk.setNetwork(onlyReceiving);
    await desk.attendees.post({ name: 'Ada' });
    const entry = async () => {
      desk.recentRegistrationsService.pollNow();
      return (await hub.api('GET', '/stations')).body.items.find(({ id }) => id === desk.id);
    };
    await expect.poll(entry).toMatchObject({
      name: 'North door',
      role: 'registrar',
      waiting: 1,
      lastContactAt: expect.any(String),
    });

    await hub.api('DELETE', `/stations/${desk.id}`);
    desk.goOnline();
    await expect
      .poll(() => desk.live.connection)
      .toMatchObject({ state: 'rejected', reason: expect.stringContaining('revoked'), waiting: 1 });
    expect(await hub.attendees()).toEqual([]);
    await hub.api('POST', '/operations', unsentWork(desk.store));
    expect(await hub.attendees()).toMatchObject([{ name: 'Ada' }]);
  });
});

test('a server with another certificate is sent nothing, and the same hub at a new address is trusted', async () => {
  const [hub, other] = [await startTestHub(), await startTestHub()];
  const { access } = await joinHub(await (await share(hub)).codeFor('registrar'), 'Desk');

  let received = 0;
  const impostor = createServer(await ownCertificate(other.database), (socket) =>
    socket.on('data', (data) => (received += data.length)).on('error', () => undefined),
  );
  onTestFinished(() => void impostor.close());
  await once(impostor.listen(0, '127.0.0.1'), 'listening');
  const url = `https://127.0.0.1:${impostor.address().port}`;
  await expect(
    createHubClient(() => ({ ...access, url })).http({ method: 'GET', path: '/changes' }),
  ).rejects.toThrow('is not the hub');
  await expect(confirmHubAt(url, access)).rejects.toThrow('is not the hub');
  expect(received).toBe(0);

  const moved = await share(hub);
  await confirmHubAt(moved.url, access);
  const client = createHubClient(() => ({ ...access, url: moved.url }));
  onTestFinished(client.close);
  await expect(client.http({ method: 'GET', path: '/changes' })).resolves.toBeDefined();
});
