import { describe, expect, test } from 'vitest';
import { day, hour, minute } from '#shared/time/clock';
import { shopApis } from '../../support/shops/shopApis';
import { guests, hubAndShop, onDemand, quickPace } from '../../support/sources';

const kinds = Object.keys(shopApis);

describe.each([...kinds.map((kind) => [kind, 'SQLite']), ['pretix', 'PostgreSQL']])(
  '%s as a source, on %s',
  (kind, database) => {
    test('a preview changes nothing, and then every page comes in with its statuses', async () => {
      const { shop, connect, people, status, statuses } = await hubAndShop(kind, database);
      shop.change(shop.named('Bo Marsh'), { state: 'unpaid' });
      shop.change(shop.named('Cy Ferro'), { state: 'refunded' });
      shop.change(shop.named('Ed Stone'), { diet: 'Vegan' });
      shop.sell(null);

      const { report } = await connect({}, { dryRun: true });
      expect(report).toMatchObject({
        applied: false,
        counts: { new: 6 },
        summary: { valid: 4, pending: 1, cancelled: 1 },
      });
      expect([await status(), await statuses()]).toEqual([undefined, []]);

      await connect();
      expect(await people()).toMatchObject({
        'Ada Quill': {
          status: 'valid',
          ...{ firstName: 'Ada', lastName: 'Quill' },
          ticketCode: 'g-code1',
          email: 'person1@example.org',
          ticketType: 'General',
        },
        'Bo Marsh': { status: 'pending' },
        'Cy Ferro': { status: 'cancelled' },
        'Ed Stone': { extras: { Diet: 'Vegan' } },
        null: { email: null, ticketCode: 'g-code6' },
      });
      expect(await status()).toMatchObject({
        kind,
        eventName: 'Lantern Conf',
        failure: null,
        lastPassAt: expect.any(String),
      });
    });

    test('sales, refunds, blocks, transfers, new codes and the shop’s own check-ins arrive, and corrections stay', async () => {
      const { hub, shop, connect, pass, people, head } = await hubAndShop(kind, database);
      await connect();
      const before = await people();
      await hub.api('PATCH', `/attendees/${before['Ed Stone'].id}`, { name: 'Ed Stonë' });
      shop.sell('Flo Late');
      shop.change(shop.named('Ada Quill'), { state: 'refunded' });
      shop.change(shop.named('Bo Marsh'), { state: 'blocked' });
      shop.change(shop.named('Cy Ferro'), {
        name: 'Gus Taker',
        email: 'gus@example.org',
        code: 'g-new3',
      });
      shop.change(shop.named('Ed Stone'), { diet: 'Halal' });
      const checkIn = shop.checkIn(shop.named('Di Vrana'));

      await pass();
      const after = await people();
      expect(Object.keys(after)).toHaveLength(6);
      expect(after).toMatchObject({
        'Flo Late': { status: 'valid' },
        'Ada Quill': { status: 'cancelled' },
        'Bo Marsh': { status: 'cancelled' },
        'Gus Taker': { id: before['Cy Ferro'].id, ticketCode: 'g-new3' },
        'Di Vrana': { facts: [{ kind: 'in', at: checkIn.at }] },
        'Ed Stonë': { extras: { Diet: 'Halal' } },
      });

      const seq = await head();
      expect((await pass()).report.counts).toMatchObject({ new: 0, changed: 0 });
      expect(await head()).toBe(seq);

      checkIn.undoneAt = shop.change(shop.named('Di Vrana')).changedAt;
      await pass();
      expect((await people())['Di Vrana'].facts).toEqual([]);
      const verdictOn = async (ticketCode: string) =>
        (await hub.api('POST', '/check-ins', { ticketCode })).body.verdict;
      expect([await verdictOn('g-code3'), await verdictOn('g-new3')]).toEqual([
        'cancelled',
        'welcome',
      ]);
    });
  },
);

test.each([
  [
    'pretix',
    'Order code,Status,Attendee name,Attendee email,Ticket secret\nORD1,paid,Ada Quill,person1@example.org,g-code1\nORD2,paid,Bo Marsh,,g-code2',
  ],
  [
    'tito',
    'Ticket Full Name,Ticket Email,Ticket Reference,Unique Ticket URL\nAda Quill,person1@example.org,ORD1-1,https://tito.example/tickets/g-code1\nBo Marsh,,ORD2-1,https://tito.example/tickets/g-code2',
  ],
  [
    'eventbrite',
    'Order #,First Name,Last Name,Email,Attendee #\nORD1,Ada,Quill,person1@example.org,1\nORD2,Bo,Marsh,person2@example.org,2',
  ],
  [
    'luma',
    'guest_id,name,email,approval_status,qr_code_url\ngst-1,Ada Quill,person1@example.org,approved,https://luma.example/check-in/conf?pk=ticketKey1\ngst-2,Bo Marsh,person2@example.org,approved,https://luma.example/check-in/conf?pk=ticketKey2',
  ],
])(
  'people from a file of %s are matched by its source, and by the file again',
  async (kind, file) => {
    const { hub, connect, pass, people } = await hubAndShop(kind);
    await hub.importFile(file);
    const { id, ticketCode } = (await people())['Ada Quill'];

    expect((await connect()).report.counts.new).toBe(3);
    expect((await hub.importFile(file)).counts.new).toBe(0);
    await pass();

    expect(Object.keys(await people()).sort()).toEqual(guests);
    expect(await hub.attendees()).toHaveLength(guests.length);
    // The code in the file, and the one that the phone shows.
    const verdicts = [];
    for (const code of [ticketCode ?? 'g-code1', 'g-code1'])
      verdicts.push((await hub.api('POST', '/check-ins', { ticketCode: code })).body);
    expect(verdicts).toMatchObject([
      { verdict: 'welcome', attendeeId: id },
      { verdict: 'already-in' },
    ]);
  },
);

test('an older file that is imported after the source does not have the last word', async () => {
  const { hub, shop, connect, pass, people } = await hubAndShop('pretix');
  shop.named('Ada Quill').state = 'refunded';
  await connect();
  await hub.importFile('Name,Ticket code,Status\nAda Quill,g-code1,paid');
  await pass();
  expect((await people())['Ada Quill'].status).toBe('cancelled');
  shop.requests.length = 0;
  await pass();
  expect(shop.requests).toHaveLength(1);
});

test('Luma’s file, imported after its source, adds its code to the one on the phone', async () => {
  const { hub, connect, pass } = await hubAndShop('luma');
  await connect();
  await hub.importFile(
    'guest_id,name,approval_status,qr_code_url\ngst-1,Ada Quill,approved,https://luma.example/check-in/conf?pk=ticketKey1',
  );
  await pass();
  const verdictOn = async (ticketCode: string) =>
    (await hub.api('POST', '/check-ins', { ticketCode })).body.verdict;
  expect([await verdictOn('g-code1'), await verdictOn('ticketKey1')]).toEqual([
    'welcome',
    'already-in',
  ]);
});

test('an add-on at pretix belongs to its person, and goes when it is refunded', async () => {
  const { shop, connect, pass, people } = await hubAndShop('pretix');
  const ada = shop.change(shop.named('Ada Quill'), { addOns: ['Dinner'], diet: 'Vegan' });
  await connect();
  expect([Object.keys(await people()).length, (await people())['Ada Quill'].addOns]).toEqual([
    5,
    ['Dinner'],
  ]);
  shop.change(ada, { addOns: [], diet: null });
  await pass();
  const { addOns = [], extras } = (await people())['Ada Quill'];
  expect([addOns, extras.Diet || null]).toEqual([[], null]);
});

test.each(['pretix', 'tito', 'eventbrite'])(
  'a later pass of %s asks only for what has changed',
  async (kind) => {
    const { shop, connect, pass } = await hubAndShop(
      kind,
      'SQLite',
      undefined,
      Array.from({ length: 40 }, (_, at) => `Guest ${at}`),
    );
    await connect();
    shop.requests.length = 0;
    shop.sell('Flo Late');
    expect((await pass()).report.counts.new).toBe(1);
    expect(shop.requests.length).toBeLessThan(6);
  },
);

/** A connected shop, and a clock that the test moves. */
async function connectedTo(kind: string, names = guests) {
  const time = { now: Date.now() };
  const parts = await hubAndShop(kind, 'SQLite', { ...onDemand, clock: () => time.now }, names);
  await parts.connect();
  return { ...parts, time };
}

test.each(['pretix', 'tito', 'eventbrite'])(
  'a change that %s does not report arrives when everything is read again, once an hour',
  async (kind) => {
    const { shop, time, pass, people } = await connectedTo(kind);
    const statuses = [];
    for (const [state, waitMs] of [
      ['refunded', 0],
      ['refunded', hour],
      ['paid', minute],
    ] as const) {
      shop.named('Ada Quill').state = state;
      time.now += waitMs;
      await pass();
      statuses.push((await people())['Ada Quill'].status);
    }
    expect(statuses).toEqual(['valid', 'cancelled', 'cancelled']);
  },
);

test('a reading of everything that fails holds up no sale, and many cancellations in it go on waiting', async () => {
  const { shop, time, pass, people, status } = await connectedTo('pretix');
  for (const ticket of shop.tickets) ticket.state = 'refunded';
  shop.fault = ({ url }, answer) =>
    url.searchParams.get('ordering') === 'datetime' ? null : answer();
  shop.sell('Flo Late');
  time.now += hour;
  await pass().then(() => pass());
  expect(await people()).toHaveProperty(['Flo Late']);

  shop.fault = undefined;
  time.now += 10 * minute;
  await pass().then(() => pass());
  expect((await status()).waitsFor).toBe('approval');
});

describe.each(['pretix', 'tito'])('the check-in lists of %s', (kind) => {
  test('the oldest of those with the most tickets is proposed, named in the preview, and kept', async () => {
    const { hub, draft, connect, status } = await hubAndShop(kind);
    const choices = { ...draft, account: 'lantern', event: 'conf' };
    const { lists } = (await hub.api('POST', '/sources/choices', choices)).body;
    expect(lists.map(({ id }) => id)).toEqual(['3', '4', '2']);
    expect((await connect({}, { dryRun: true })).report.notes).toEqual([
      expect.stringContaining('Doors'),
    ]);
    await connect();
    expect((await status()).list).toBe('3');
  });

  test('the preview says that one admits unpaid orders, and the organiser may follow it', async () => {
    const { shop, connect, pass, people } = await hubAndShop(kind);
    shop.admitsUnpaid = true;
    shop.named('Bo Marsh').state = 'unpaid';
    const previewOf = async (more: object) => {
      const { summary, notes } = (await connect(more, { dryRun: true })).report;
      return [summary.pending, notes[1]];
    };
    expect(await previewOf({})).toEqual([1, expect.stringContaining('Here they are pending')]);
    expect(await previewOf({ admitsUnpaid: true })).toEqual([
      0,
      expect.stringContaining('valid here too'),
    ]);
    expect(await previewOf({ admitsUnpaid: true, list: '2' })).toEqual([1, undefined]);

    await connect({ admitsUnpaid: true });
    shop.sell('Flo Late', { state: 'unpaid' });
    // Nobody has approved this order at pretix, and Tito has not confirmed it.
    shop.sell('Gus Later', { state: 'unpaid', raw: { require_approval: true, temporary: true } });
    await pass();
    expect(await people()).toMatchObject({
      'Flo Late': { status: 'valid' },
      'Gus Later': { status: 'pending' },
    });
  });
});

test('a company at Luma comes with its job title, in either of the forms that Luma gives', async () => {
  const { shop, connect, people } = await hubAndShop('luma');
  const answering = (answer: object) => ({
    registration_answers: [{ label: 'Work', question_type: 'company', ...answer }],
  });
  shop.named('Ada Quill').raw = answering({
    value: { company: 'Quillworks', job_title: 'Binder' },
  });
  shop.named('Bo Marsh').raw = answering({
    answer_company: 'Marsh & Co',
    answer_job_title: 'Cook',
  });
  await connect();
  expect(await people()).toMatchObject({
    'Ada Quill': { company: 'Quillworks', extras: { 'Job Title': 'Binder' } },
    'Bo Marsh': { company: 'Marsh & Co', extras: { 'Job Title': 'Cook' } },
  });
});

test('a job title that is emptied at Eventbrite goes', async () => {
  const { shop, connect, pass, people } = await hubAndShop('eventbrite');
  const ada = shop.change(shop.named('Ada Quill'), { raw: { job_title: 'Binder' } });
  await connect();
  expect((await people())['Ada Quill'].extras).toEqual({ 'Job Title': 'Binder' });
  shop.change(ada, { raw: { job_title: '' } });
  await pass();
  expect((await people())['Ada Quill'].extras).toEqual({});
});

test('a guest whom Luma no longer lists is cancelled, but not by one answer alone', async () => {
  const { shop, connect, pass, people } = await hubAndShop('luma');
  await connect();
  const ed = shop.tickets.pop()!;
  const statusAfterPass = () =>
    pass()
      .then(people)
      .then((all) => all['Ed Stone'].status);
  expect([await statusAfterPass(), await statusAfterPass()]).toEqual(['valid', 'cancelled']);
  shop.tickets.push(ed);
  expect(await statusAfterPass()).toBe('valid');
});

test('someone who was erased does not come back from the shop', async () => {
  const { hub, shop, connect, pass, people } = await hubAndShop('pretix');
  await connect();
  await hub.api('POST', `/attendees/${(await people())['Ada Quill'].id}/erase`);
  shop.change(shop.named('Ada Quill'), { diet: 'Vegan' });
  await pass();
  expect(Object.keys(await people()).sort()).toEqual(guests.slice(1));
});

test('a running hub asks by itself', async () => {
  const { shop, connect, people } = await hubAndShop('pretix', 'SQLite', quickPace);
  await connect();
  shop.sell('Flo Late');
  await expect.poll(people).toHaveProperty(['Flo Late']);
  shop.sell('Gus Later');
  await expect.poll(people).toHaveProperty(['Gus Later']);
});

test('an unknown scan prompts one early pass, does not wait for it, and the desk is told who turns up', async () => {
  const { hub, shop, connect } = await hubAndShop('pretix', 'SQLite', {
    sourcePace: { ...quickPace.sourcePace, passMs: day },
  });
  await connect();
  const passes = () =>
    shop.requests.filter(({ url }) => url.searchParams.has('modified_since')).length;
  await expect.poll(passes).toBe(1);
  const desk = await hub.addStation();
  const { code } = shop.sell('Flo Late');

  const verdicts = [code, 'forged-1', 'forged-2'].map(
    (each) => desk.doorService.scan([each]).results[0].verdict.kind,
  );

  expect(verdicts).toEqual(['unknown', 'unknown', 'unknown']);
  await expect.poll(() => desk.live.turnedUp?.name).toBe('Flo Late');
  expect(passes()).toBe(2);
});
