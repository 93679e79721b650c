import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { untranslated } from '#shared/messages/untranslated';
import { FoyerError } from '#shared/protocol/problem';
import { serveOnLoopback } from '#electron/demo/loopbackServer';
import { createHubClient } from '#electron/network/hubClient';
import { defaultBackoff } from '#shared/time/retryLoop';
import { createAttendeeWebApi } from '#electron/station/attendees/attendeeWebApi';
import { createAttendeeWebApiDecorator } from '#electron/station/attendees/attendeeWebApiDecorator';
import { sendBatch } from '#electron/station/http/operationsApi';
import { startOutboxSender } from '#electron/station/sync/outboxSender';
import { wholeList } from '../../support/everyoneAt';
import { networkDown, operation } from '../../support/stations';
import { startTestHub } from '../../support/testHub';

function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

test('the plain client and the decorator do the same for the same calls', async () => {
  const results = [];
  for (const decorated of [false, true]) {
    const hub = await startTestHub();
    const desk = await hub.addStation();
    const api = decorated ? desk.attendees : createAttendeeWebApi(desk.http);
    const ada = await api.post({ name: 'Ada', ticketCode: 'A' });
    const bo = await api.post({ name: 'Bo', ticketCode: 'B' });
    await api.update(ada.id, { company: 'Lumen' });
    await api.delete(bo.id);
    await expect(api.update(randomUUID(), { company: 'X' })).rejects.toMatchObject({
      code: 'not-found',
    });
    const [di, , twin] = [
      await api.post({ name: 'Di' }),
      await api.post({ name: 'Cy', ticketType: 'VIP' }),
      await api.post({ name: 'Dee' }),
    ];
    await hub.settle();
    desk.admit(ada.id);
    desk.attention.merge(twin.id, di.id);
    await hub.settle();
    async function pageOf(query) {
      const { total, rows } = await api.getAll({ ...wholeList, limit: 10, ...query });
      return [total, ...rows.map(({ attendee }) => attendee.name)];
    }
    const queries = [
      {},
      { offset: 1, limit: 1 },
      { filter: 'not-arrived' },
      { ticketType: 'VIP' },
      { query: 'ad' },
    ];
    results.push([
      await Promise.all(queries.map(pageOf)),
      (await api.get(ada.id))?.company,
      (await api.get(twin.id))?.name,
    ]);
  }
  expect(results[0]).toEqual([
    [
      [3, 'Ada', 'Cy', 'Di'],
      [3, 'Cy'],
      [2, 'Cy', 'Di'],
      [1, 'Cy'],
      [1, 'Ada'],
    ],
    'Lumen',
    'Di',
  ]);
  expect(results[1]).toEqual(results[0]);
});

test('held writes reach the hub through the wrapped client, in order and in one request', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  await desk.stop();
  const requests: string[] = [];
  const http = (request) => (requests.push(request.path), desk.http(request));
  const plain = createAttendeeWebApi(http);
  const calls: string[] = [];
  const watched = Object.fromEntries(
    Object.entries(plain).map(([name, method]) => [
      name,
      // A client may take its time, and the first here takes the longest.
      async (...args) => {
        await sleep(40 / calls.push(name));
        return method(...args);
      },
    ]),
  );
  const sender = startOutboxSender(http, {
    ...desk,
    clock: { isInDoubt: () => false },
    yieldToInput: async () => undefined,
    backoff: defaultBackoff,
  });
  onTestFinished(sender.stop);
  const decorated = createAttendeeWebApiDecorator(watched, {
    ...desk,
    ...desk.store,
    sender,
  });
  expect(Object.keys(decorated).sort()).toEqual(Object.keys(plain).sort());

  const [ada, bo] = [randomUUID(), randomUUID()];
  await Promise.all([
    decorated.post({ id: ada, name: 'Ada' }),
    desk.admit(ada),
    decorated.update(ada, { company: 'Lumen' }),
    decorated.post({ id: bo, name: 'Bo' }),
    decorated.delete(bo),
  ]);
  await expect.poll(desk.store.outbox.waitingCount).toBe(0);
  expect([calls, requests]).toEqual([['post', 'update', 'post', 'delete'], ['/operations']]);
  expect(await hub.attendees()).toMatchObject([{ name: 'Ada', company: 'Lumen', checkIns: [{}] }]);
});

test('a batch fails as a whole, and sends nothing, if one of its callers fails or sends nothing', async () => {
  const http = () => expect.unreachable('Nothing is to be sent.');
  const sends = (send) => send(operation('attendee.undelete', randomUUID(), {}));
  await expect(sendBatch(http, [sends, async () => undefined], {})).rejects.toThrow('sent nothing');
  await expect(sendBatch(http, [sends, () => Promise.reject(networkDown())], {})).rejects.toThrow(
    'down',
  );
});

test.each(['GET', 'POST'])(
  'a pending attendee is listed once when the answer to the %s is late',
  async (late) => {
    const hub = await startTestHub();
    const desk = await hub.addStation();
    const held = gate();
    desk.setNetwork(async (request, send) => {
      const answer = await send();
      if (request.method === late && request.query?.wait !== 0) await held.opened;
      return answer;
    });
    const { id, number } = await desk.attendees.post({ name: 'Ada' });
    expect(number).toBeNull();
    expect(await desk.names()).toEqual(['Ada']);
    await expect.poll(() => desk.everyone()).toMatchObject([{ id, number: 1 }]);
    expect(desk.store.outbox.waitingCount()).toBe(late === 'POST' ? 1 : 0);
    held.open();
    await hub.settle();
    expect(desk.everyone()).toMatchObject([{ id, number: 1 }]);
    expect(desk.live.totalAttendeeCount).toBe(1);
  },
);

test('the same person is rejected while their post is pending, unless they are someone else', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  desk.goOffline();
  await desk.attendees.post({ name: 'Zoé  Lefèvre', email: 'zoe@example.fr' });
  await expect(
    desk.attendees.post({ name: 'zoe lefevre', email: 'ZOE@example.fr' }),
  ).rejects.toThrow('has just been added');
  await desk.attendees.post({ name: 'Zoé Lefèvre', email: 'another@example.fr' });
  await desk.attendees.post({ name: 'Zoé Lefèvre', email: 'zoe@example.fr', someoneElse: true });
  desk.goOnline();
  await hub.settle();
  expect(await hub.attendees()).toHaveLength(3);
  expect(desk.live.attention!.conflicts).toEqual([]);
});

test('edits, check-ins and deletes queue behind the post, and survive a restart', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  desk.goOffline();
  const [ada, bo] = [
    await desk.attendees.post({ name: 'Ada' }),
    await desk.attendees.post({ name: 'Bo' }),
  ];
  await desk.attendees.update(ada.id, { company: 'Lumen' });
  desk.admit(ada.id);
  await desk.attendees.delete(bo.id);
  expect(desk.everyone()).toMatchObject([{ name: 'Ada', company: 'Lumen', checkedIn: true }]);
  await expect.poll(() => desk.live.connection).toMatchObject({ state: 'offline', waiting: 5 });

  await desk.restart();
  await hub.settle();
  expect(await hub.attendees()).toMatchObject([
    { name: 'Ada', company: 'Lumen', checkIns: [{ number: 1 }] },
  ]);
});

test('failures of the network and the hub are retried, and a lost reply creates nothing twice', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  const failures = ['too-many', 'internal', 'storage', 'unreachable'] as const;
  let attempts = 0;
  desk.setNetwork(async (request, send) => {
    if (request.method === 'GET' || attempts > 6) return send();
    const failure = failures[attempts++];
    if (failure) throw new FoyerError(failure, untranslated('Not now.'));
    await send();
    throw networkDown();
  });
  desk.admit((await desk.attendees.post({ name: 'Ada' })).id);
  await hub.settle();
  expect(attempts).toBe(7);
  expect(await hub.attendees()).toMatchObject([{ number: 1, checkIns: [{ number: 1 }] }]);
  expect(desk.live.attention!.refusals).toEqual([]);
});

test("silence, or a Wi-Fi portal's page, is an outage and never a refusal", async () => {
  const portal = await serveOnLoopback((request, _body, response) => {
    if (!request.url!.includes('silent'))
      response.writeHead(Number(request.url!.slice(-3)) || 200).end('<h1>Log in</h1>');
  });
  const { http, close } = createHubClient(() => ({ url: portal.url, pin: null, token: null }));
  for (const path of ['/302', '/400', '/403', '/502', '/silent']) {
    await expect(http({ method: 'POST', path, timeoutMs: 200 })).rejects.toMatchObject({
      code: 'unreachable',
    });
  }
  await expect(createAttendeeWebApi(http).post({ name: 'Ada' })).rejects.toMatchObject({
    code: 'unreachable',
  });
  close();
  await portal.close();
});

test('a refused write leaves the list, blocks nothing, and can be fixed or discarded', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  desk.goOffline();
  for (const ticketCode of ['T-1', 'T-2'])
    await hub.api('POST', '/attendees', { name: 'Holder', ticketCode, someoneElse: true });
  const ada = await desk.attendees.post({ name: 'Ada', ticketCode: 'T-1' });
  const bo = await desk.attendees.post({ name: 'Bo', ticketCode: 'T-2' });
  desk.admit(ada.id);
  await desk.attendees.post({ name: 'Cy' });
  desk.goOnline();
  await hub.settle();

  expect(await desk.names()).toEqual(['Holder', 'Holder', 'Cy']);
  expect(desk.live.refusal).toMatchObject({ name: 'Ada', problem: { field: 'ticketCode' } });
  expect(desk.live.attention!.refusals).toMatchObject([
    { name: 'Ada', types: ['attendee.create'] },
    { name: 'Bo' },
  ]);

  expect(desk.live.attention!.conflicts).toEqual([]);
  desk.attention.resend(ada.id, { ticketCode: 'T-3' });
  desk.attention.discard(bo.id);
  await hub.settle();
  expect(desk.everyone().at(-1)).toMatchObject({
    name: 'Ada',
    ticketCode: 'T-3',
    checkedIn: true,
    number: 4,
  });
  expect(desk.live.attention!.refusals).toEqual([]);
});

test('a batch that is turned down whole is narrowed to the operation at fault', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  desk.goOffline();
  for (const name of ['Ada', 'Huge', 'Cy', 'Di']) await desk.attendees.post({ name });
  desk.setNetwork((request, send) =>
    JSON.stringify(request.body ?? '').includes('Huge')
      ? Promise.reject(new FoyerError('too-large', untranslated('Too large.')))
      : send(),
  );
  await hub.settle();
  expect(await desk.names()).toEqual(['Ada', 'Cy', 'Di']);
  expect(desk.live.attention!.refusals).toMatchObject([{ name: 'Huge' }]);
});

test('a full disk gives a clear message and no confirmation, for one person or several', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  desk.goOffline();
  const ids: string[] = [];
  for (let count = 0; count < 60; count++)
    ids.push((await desk.attendees.post({ name: `Guest ${count}` })).id);
  // To SQLite, reaching this limit is the same error as a full disk.
  desk.store.db.exec('PRAGMA max_page_count = 1');

  expect(() => desk.doorService.admit(ids)).toThrow('the disk is full');
  await expect(
    desk.attendees.post({ name: 'Ada', extras: { a: 'x'.repeat(5_000), b: 'y'.repeat(5_000) } }),
  ).rejects.toThrow('nothing was saved');
  expect(desk.everyone().filter(({ checkedIn }) => !checkedIn)).toHaveLength(60);
  expect(desk.live.connection!.waiting).toBe(60);

  desk.store.db.exec('PRAGMA max_page_count = 100000');
  expect(desk.admit(ids[0]!).verdict.kind).toBe('welcome');
});
