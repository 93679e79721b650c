import { describe, expect, test } from 'vitest';
import { hour } from '#shared/time/clock';
import { shopKey } from '../../support/shops/shop';
import { shopApis } from '../../support/shops/shopApis';
import { titoListSlug } from '../../support/shops/tito';
import { guests, hubAndShop, onDemand, sourcesAt, startShop } from '../../support/sources';
import { startTestHub } from '../../support/testHub';

const allValid = guests.map(() => 'valid');
const crowd = Array.from({ length: 12 }, (_, at) => `Guest ${at}`);
const isList = ({ url }) => /(orders|tickets|attendees|guests\/list)\/?$/.test(url.pathname);

describe.each(Object.keys(shopApis))('when %s fails', (kind) => {
  test('a wrong key or event is named as that, and nothing is kept', async () => {
    const { connect, status } = await hubAndShop(kind);
    const detailOf = async (more: object) => (await connect(more)).problem.detail;
    expect(await detailOf({ key: 'wr0ng' })).toMatch(/^\w+ does not accept the key\. [^0]+$/);
    expect(await detailOf({ account: 'lantern', event: '../other' })).toContain(
      'does not know this event',
    );
    expect(await detailOf({ url: 'http://shop.example' })).toContain('https');
    expect(await status()).toBeUndefined();
  });

  test('an empty, partial or malformed answer cancels nobody, is put in plain words, and passes', async () => {
    const { shop, connect, pass, statuses, failure } = await hubAndShop(kind);
    await connect();
    const emptied = ({ body }) => ({
      body: JSON.stringify(body, (_, value) => (Array.isArray(value) ? [] : value)),
    });
    const cases = [
      [() => ({ body: '' }), 'makes no sense'],
      [() => ({ body: '<html>Sign in to the Wi-Fi</html>' }), 'makes no sense'],
      [(answer) => ({ body: JSON.stringify(answer().body).slice(0, -9) }), 'makes no sense'],
      [
        () => ({ body: { results: [{}], tickets: [{}], attendees: [{}], entries: [{}] } }),
        'makes no sense',
      ],
      [() => ({ status: 503, body: `Down. Your key was ${shopKey}` }), 'an error (HTTP 503).'],
      [() => ({ body: Buffer.alloc(31 * 2 ** 20, ' ') }), 'too large'],
      [() => null, 'cannot be reached'],
    ];
    for (const [fault, words] of cases) {
      shop.fault = (request, answer) => (isList(request) ? fault(answer) : answer());
      await pass();
      expect(await failure()).toContain(words);
    }
    shop.fault = (request, answer) => (isList(request) ? emptied(answer()) : answer());
    await pass().then(pass);
    expect([await statuses(), await failure()]).toEqual([allValid, null]);
  });

  test('a first pass that breaks off goes on where it stopped, also after a restart', async () => {
    const { hub, shop, connect, statuses } = await hubAndShop(kind, 'SQLite', onDemand, crowd);
    const pagesRead = () => shop.requests.filter(isList).length;
    shop.fault = (_, answer) => (pagesRead() > 4 ? null : answer());
    expect([(await connect()).problem.detail, await statuses()]).toEqual([
      expect.stringContaining('cannot be reached'),
      [],
    ]);
    await hub.close();

    [shop.fault, shop.requests.length] = [undefined, 0];
    const restarted = sourcesAt(await startTestHub(hub.place, onDemand));
    await restarted.pass();
    expect(Object.keys(await restarted.people()).sort()).toEqual(crowd.toSorted());
    // Eventbrite is also asked for the unpaid and the deleted.
    expect(pagesRead()).toBe(kind === 'eventbrite' ? 4 : 2);
  });

  test('a pass that would cancel many waits for the organiser, while sales still come in', async () => {
    const { hub, shop, connect, pass, statuses, status, failure } = await hubAndShop(
      kind,
      'SQLite',
      onDemand,
      crowd,
    );
    await connect();
    const desk = await hub.addStation();
    for (const ticket of shop.tickets.slice(0, 6)) shop.change(ticket, { state: 'refunded' });
    shop.sell('Flo Late');
    await pass().then(() => pass());
    await hub.settle();
    expect(await statuses()).toEqual(Array(13).fill('valid'));
    expect(await failure()).toContain('would cancel 6 tickets');
    expect(desk.attention.list().sources).toMatchObject([{ source: { waitsFor: 'approval' } }]);

    await pass({ dryRun: true, isApproved: true });
    // What the organiser has not seen is not what they approve.
    shop.change(shop.tickets[6]!, { state: 'refunded' });
    await pass({ isApproved: true });
    expect((await statuses()).filter((each) => each === 'cancelled')).toHaveLength(6);
    expect(await status()).toMatchObject({ waitsFor: null, failure: null });
    await pass();
    expect((await statuses()).filter((each) => each === 'cancelled')).toHaveLength(7);
  });

  test('the key follows no redirect', async () => {
    const { shop, connect } = await hubAndShop(kind);
    const other = await startShop(shopApis[kind]);
    shop.fault = ({ url }) => ({ status: 302, headers: { location: other.url + url.pathname } });
    expect((await connect()).problem.detail).toContain('another address');
    expect(other.requests).toEqual([]);
  });
});

test('a `next` link to another host is not followed, nor one that goes round in a circle', async () => {
  const { shop, connect, statuses } = await hubAndShop('pretix');
  const other = await startShop(shopApis.pretix);
  const leadTo = (next: string) => (request, answer) =>
    isList(request) ? { body: { ...answer().body, next } } : answer();
  shop.fault = leadTo(other.url.replace('127.0.0.1', 'localhost'));
  expect((await connect()).problem.detail).toContain('another address');
  shop.fault = leadTo(`${other.url}/?page=1`);
  expect((await connect()).problem.detail).toContain('makes no sense');
  expect([other.requests, await statuses()]).toEqual([[], []]);
});

test('a short Retry-After is waited out, and a long one keeps the hub away, also after a restart', async () => {
  const time = { now: Date.now() };
  const options = { ...onDemand, clock: () => time.now };
  const { hub, shop, connect, pass, statuses } = await hubAndShop('pretix', 'SQLite', options);
  const busyFor = (seconds: number) => ({
    status: 429,
    headers: { 'retry-after': String(seconds) },
  });
  let opensAt = Infinity;
  shop.fault = (request, answer) => {
    if (!isList(request) || performance.now() >= opensAt) return answer();
    if (opensAt !== Infinity) return { status: 500 };
    opensAt = performance.now() + 950;
    return busyFor(1);
  };
  await connect();
  expect(await statuses()).toEqual(allValid);

  shop.fault = () => busyFor(600);
  await pass();
  await hub.close();
  [shop.fault, shop.requests.length] = [undefined, 0];
  const restarted = sourcesAt(await startTestHub(hub.place, options));
  expect([(await restarted.pass()).problem.detail, shop.requests]).toEqual([
    expect.stringContaining('too many requests'),
    [],
  ]);
  time.now += hour;
  await restarted.pass();
  expect(await restarted.failure()).toBe(null);
});

test('a later pass of the whole list that breaks off keeps no pages, which would hide a refund', async () => {
  const { shop, connect, pass, people } = await hubAndShop('luma');
  await connect();
  shop.fault = ({ url }, answer) => (url.searchParams.has('pagination_cursor') ? null : answer());
  await pass();
  shop.fault = undefined;
  shop.change(shop.named('Ada Quill'), { state: 'refunded' });
  await pass();
  expect((await people())['Ada Quill'].status).toBe('cancelled');
});

test('a shop that never answers is given up on', async () => {
  const { shop, connect } = await hubAndShop('luma', 'SQLite', { sourcePace: { timeoutMs: 50 } });
  shop.fault = () => new Promise(() => undefined);
  expect((await connect()).problem.detail).toContain('took too long');
});

test('a failing shop is asked less and less often', async () => {
  const { shop, connect } = await hubAndShop('pretix', 'SQLite', {
    sourcePace: { tickMs: 1, passMs: 10 },
  });
  await connect();
  const times: number[] = [];
  shop.fault = () => (times.push(performance.now()), { status: 500 });
  await expect.poll(() => times.length).toBeGreaterThan(6);
  // A slow machine only makes the pause longer.
  expect(times[6]! - times[5]!).toBeGreaterThan(10 * 2 ** 5);
});

test('the doors work while a shop hangs, and the hub still stops', async () => {
  const { hub, shop, connect, pass } = await hubAndShop('pretix');
  await connect();
  [shop.fault, shop.requests.length] = [() => new Promise(() => undefined), 0];
  void pass().catch(() => undefined);
  await expect.poll(() => shop.requests.length).toBe(1);
  expect((await hub.api('POST', '/check-ins', { ticketCode: 'g-code1' })).body.verdict).toBe(
    'welcome',
  );
  await hub.close();
});

test('a key, a list’s slug and a sheet’s address are in no feed, export, status or log', async () => {
  const logged: unknown[] = [];
  const { hub, shop, connect, add, pass } = await hubAndShop('tito', 'SQLite', {
    ...onDemand,
    log: (...line) => logged.push(line.map(String)),
  });
  const sheet = await startShop(() => ({ body: 'Name\nZed Sheet\n' }));
  await connect({ writesBack: true });
  await add({ kind: 'sheet', url: `${sheet.url}/d/hiddenPart/pub` });
  shop.fault = ({ url, headers }, answer) =>
    isList({ url }) ? answer() : { status: 500, body: { url, headers } };
  const answers = [await pass(), logged];
  for (const path of [
    '/changes?format=2',
    '/changes',
    '/sources',
    '/settings',
    '/attendees',
    '/export?format=json',
  ])
    answers.push((await hub.api('GET', path)).text);

  const text = JSON.stringify(answers);
  expect(text).toMatch(/Zed Sheet.*Lantern Conf/);
  expect([shopKey, titoListSlug, 'hiddenPart'].filter((secret) => text.includes(secret))).toEqual(
    [],
  );
  expect(
    shop.requests.filter(
      ({ url, headers }) => url.pathname.includes(titoListSlug) && headers.authorization,
    ),
  ).toEqual([]);
});
