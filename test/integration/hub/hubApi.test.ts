import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { limits } from '#shared/protocol/fields';
import { roles } from '#shared/protocol/roles';
import { operation } from '../../support/stations';
import { databases, startTestHub } from '../../support/testHub';

describe.each(databases)('the hub on %s', (database) => {
  test('bad input gets a problem document that names the field', async () => {
    const { api, attendees } = await startTestHub(database);
    const cases = [
      [{}, 'name'],
      [{ name: '   ' }, 'name'],
      [{ name: 7 }, 'name'],
      [{ name: 'x'.repeat(limits.textLength + 1) }, 'name'],
      [{ name: 'Ada\0' }, 'name'],
      [{ name: 'Ada', company: '\ud800' }, 'company'],
      [{ name: 'Ada', status: 'maybe' }, 'status'],
    ];
    for (const [body, field] of cases) {
      expect(await api('POST', '/attendees', body)).toMatchObject({
        status: 400,
        type: expect.stringContaining('application/problem+json'),
        body: { status: 400, field, detail: expect.stringContaining(`"${field}"`) },
      });
    }
    expect((await api('GET', '/attendees?cursor=x')).body.field).toBe('cursor');
    expect(
      (
        await api('PUT', '/settings/event', {
          name: 'E',
          firstDay: null,
          lastDay: null,
          venue: null,
          timeZone: 'Mars',
        })
      ).body.field,
    ).toBe('value.timeZone');
    expect(await attendees()).toEqual([]);
  });

  test('a request that cannot be read, or is past a limit, gets a problem document too', async () => {
    const { api } = await startTestHub(database);
    const tooMany = Array.from({ length: limits.batchOperations + 1 }, () => ({
      id: randomUUID(),
    }));
    const answers = [
      await api('POST', '/attendees', '{"name":'),
      await api('POST', '/attendees', '{"__proto__":{},"name":"A"}'),
      await api('POST', '/attendees', 'name=A', { 'content-type': 'text/plain' }),
      await api('POST', '/operations', { operations: tooMany }),
      await api('GET', '/attendees/%E0'),
      await api('GET', '/nothing'),
    ];
    expect(answers.map(({ body }) => body.status)).toEqual([400, 400, 415, 400, 400, 404]);
    expect(
      (await api('POST', '/attendees', { name: 'x'.repeat(limits.bodyBytes) })).body.code,
    ).toBe('too-large');
  });

  test('every route refuses no token with 401, and each role outside its own with 403', async () => {
    const hub = await startTestHub(database);
    const desk = ['organiser', 'registrar'];
    const expected = {
      ...{
        '/attendees': desk,
        '/attendees/{id}': desk,
        '/attendees/{id}/rides': [...desk, 'self-service'],
        '/check-ins': desk,
        '/operations': roles,
        '/changes': roles,
      },
      ...{
        '/summary/values': [...desk, 'dashboard'],
        '/summary': [...desk, 'dashboard'],
        '/players': [...desk, 'game'],
      },
      '/sources/unknown-ticket': [...desk, 'self-service'],
      // Only a standby may read the last, and none of these stations is one.
      ...{ '/standby': desk, '/takeovers/complete': desk, '/standby/changes': [] },
    };
    const open = ['/join', '/health', '/openapi.json', '/hosting', '/takeovers'];
    const { paths } = (await hub.clientFor(null)('GET', '/openapi.json')).body;
    const clients = await Promise.all(roles.map(hub.as));
    expect(Object.keys(paths).length).toBeGreaterThan(15);

    for (const [fullPath, methods] of Object.entries(paths)) {
      const path = fullPath.replace('/api/v1', '');
      if (open.includes(path)) continue;
      for (const method of Object.keys(methods)) {
        const request = [method.toUpperCase(), path.replace(/\{\w+\}/, randomUUID())] as const;
        expect((await hub.clientFor(null)(...request)).status, path).toBe(401);
        expect((await hub.clientFor('foyer_guess')(...request)).status, path).toBe(401);
        const statuses = await Promise.all(
          clients.map(async (client) => (await client(...request)).status),
        );
        expect(
          roles.filter((_, at) => statuses[at] !== 403),
          `${method} ${path}`,
        ).toEqual(expected[path] ?? ['organiser']);
      }
    }
  });

  test('an operation outside the role is refused, and holds up no other', async () => {
    const hub = await startTestHub(database);
    await hub.api('PUT', '/settings/selfService', { walkIns: true });
    const id = randomUUID();
    const operations = [
      operation('attendee.create', id, { name: 'Ada' }),
      operation('attendee.delete', id, { reviewed: [] }),
      operation('no.such.thing', id, {}),
      operation('checkIn.record', id, { listId: 'main', direction: 'in', override: 'cancelled' }),
      operation('checkIn.record', id, { listId: 'main', direction: 'in', override: null }),
    ];
    const { refusals } = (
      await (
        await hub.as('self-service')
      )('POST', '/operations', { operations })
    ).body;
    expect(
      Object.fromEntries(
        refusals.map((r) => [operations.findIndex((o) => o.id === r.id), r.problem.status]),
      ),
    ).toEqual({ 1: 403, 2: 400, 3: 403 });
    expect(await hub.attendees()).toMatchObject([
      { name: 'Ada', checkIns: [{ id: operations[4]!.id }] },
    ]);
  });

  test('the change feed gives each role only what it needs', async () => {
    const hub = await startTestHub(database);
    await hub.api('POST', '/attendees', {
      name: 'Ada Quill',
      email: 'ada@example.org',
      buyer: 'Pat Payer',
      extras: { Diet: 'Vegan' },
      ticketCode: 'T-1',
    });
    const feedOf = async (role) => (await hub.as(role))('GET', '/changes');

    expect((await feedOf('registrar')).text).toContain('ada@example.org');
    expect((await feedOf('game')).text).not.toMatch(/Ada|T-1/);
    const dashboard = await feedOf('dashboard');
    expect(dashboard.body.summary).toMatchObject({
      tallies: { registered: 1 },
      recent: [{ name: 'Ada Q.' }],
    });
    expect(dashboard.text).not.toMatch(/Quill|T-1|example\.org/);
    const { text } = await feedOf('self-service');
    expect(text).toMatch(/Ada Quill.*T-1/);
    expect(text).not.toMatch(/example\.org|Pat Payer|Vegan/);
  });

  test('an idempotency key makes a repeat harmless, and another body an error', async () => {
    const { api, attendees } = await startTestHub(database);
    const key = { 'idempotency-key': 'one' };
    const answers = await Promise.all(
      [1, 2, 3].map(() => api('POST', '/attendees', { name: 'Ada', company: 'A' }, key)),
    );
    expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`)).size).toBe(1);
    expect((await api('POST', '/attendees', { company: 'A', name: 'Ada' }, key)).status).toBe(201);
    expect((await api('POST', '/attendees', { name: 'Bo' }, key)).body.code).toBe('key-reused');
    expect((await api('POST', '/invitations', { role: 'game' }, key)).body.code).toBe('key-reused');
    expect(await attendees()).toHaveLength(1);

    expect(
      (await api('POST', '/invitations', { role: 'game' }, { 'idempotency-key': 'two' })).status,
    ).toBe(201);
    expect(
      (await api('POST', '/invitations', { role: 'dashboard' }, { 'idempotency-key': 'two' }))
        .status,
    ).toBe(422);
  });

  test('attendees are numbered, paged, edited and deleted', async () => {
    const { api } = await startTestHub(database);
    const posted = [];
    for (const name of ['<b>Ada</b>', "Bo'); DROP TABLE records;--", 'Cy'])
      posted.push((await api('POST', '/attendees', { name })).body);
    expect(posted[0]).toMatchObject({
      number: 1,
      name: '<b>Ada</b>',
      email: null,
      status: 'valid',
      checkedIn: false,
      checkedInAt: null,
    });

    const first = (await api('GET', '/attendees?limit=2')).body;
    const second = (await api('GET', `/attendees?limit=2&cursor=${first.next}`)).body;
    expect([...first.items, ...second.items]).toEqual(posted);
    expect(second.next).toBeNull();

    expect((await api('PATCH', `/attendees/${posted[2].id}`, { company: 'C' })).body).toMatchObject(
      { name: 'Cy', company: 'C' },
    );
    expect((await api('DELETE', `/attendees/${posted[0].id}`)).status).toBe(204);
    expect((await api('GET', `/attendees/${posted[0].id}`)).status).toBe(404);
    expect((await api('PATCH', `/attendees/${posted[0].id}`, { company: 'C' })).status).toBe(404);
    expect((await api('GET', '/attendees')).body.items).toHaveLength(2);
  });

  test('a ticket code admits one attendee, even when two posts race for it', async () => {
    const { api } = await startTestHub(database);
    const answers = await Promise.all(
      ['Ada', 'Bo'].map((name) => api('POST', '/attendees', { name, ticketCode: 'T-1' })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
    await api('DELETE', `/attendees/${answers.find(({ status }) => status === 201)!.body.id}`);
    expect((await api('POST', '/attendees', { name: 'Cy', ticketCode: 'T-1' })).status).toBe(201);
  });

  test('a check-in by a script gets the verdict that a desk would give', async () => {
    const { api } = await startTestHub(database);
    await api('POST', '/attendees', { name: 'Ada', ticketCode: 'A' });
    await api('POST', '/attendees', { name: 'Bo', ticketCode: 'B', status: 'cancelled' });
    const checkIn = async (body, headers?) => (await api('POST', '/check-ins', body, headers)).body;

    expect(await checkIn({ ticketCode: 'Z' })).toMatchObject({ verdict: 'unknown', checkIn: null });
    expect(await checkIn({ ticketCode: ']Q1B' })).toMatchObject({ verdict: 'cancelled' });
    expect(await checkIn({ ticketCode: 'B' })).toMatchObject({
      verdict: 'cancelled',
      checkIn: null,
    });
    const welcome = await checkIn({ ticketCode: 'A' }, { 'idempotency-key': 'k' });
    expect(welcome).toMatchObject({ verdict: 'welcome', checkIn: { number: 1 } });
    expect(await checkIn({ ticketCode: 'A' }, { 'idempotency-key': 'k' })).toEqual(welcome);
    expect(await checkIn({ ticketCode: 'A' })).toMatchObject({
      verdict: 'already-in',
      checkIn: null,
    });
    expect((await checkIn({ ticketCode: 'B', override: true })).checkIn).toMatchObject({
      number: 2,
      override: 'cancelled',
    });
  });

  test('a poll waits for the next change, and a token may have only a few waiting', async () => {
    const { api } = await startTestHub(database);
    const { cursor } = (await api('GET', '/changes')).body;
    const polls = Array.from({ length: limits.waitingPollsPerToken + 1 }, () =>
      api('GET', `/changes?after=${cursor}&wait=15`),
    );
    expect((await Promise.race(polls)).status).toBe(429);
    await api('POST', '/attendees', { name: 'Ada' });
    const answered = (await Promise.all(polls)).filter(({ status }) => status === 200);
    expect(answered.map(({ body }) => body.changes[0].body.name)).toEqual(
      Array(limits.waitingPollsPerToken).fill('Ada'),
    );
  });

  test('shutting down answers the polls that are waiting', async () => {
    const { api, close } = await startTestHub(database);
    const { cursor } = (await api('GET', '/changes')).body;
    const polls = Array.from({ length: limits.waitingPollsPerToken + 1 }, () =>
      api('GET', `/changes?after=${cursor}&wait=15`),
    );
    await Promise.race(polls);
    await close();
    expect((await Promise.all(polls)).filter(({ status }) => status === 200)).toHaveLength(
      limits.waitingPollsPerToken,
    );
  });

  test('with two hubs on one database, a reader of either skips no change', async () => {
    const first = await startTestHub(database);
    const second = await startTestHub(first.place);
    const seen = new Set<string>();
    const reading = (async () => {
      for (let cursor = 0; seen.size < 120;) {
        const { body } = await (seen.size % 2 ? first : second).api(
          'GET',
          `/changes?after=${cursor}&wait=15`,
        );
        for (const change of body.changes)
          if (change.kind === 'attendee') seen.add(change.body.name);
        cursor = body.cursor;
      }
    })();
    await Promise.all(
      [first, second, first, second].map(async ({ api }, writer) => {
        for (let count = 0; count < 30; count++)
          await api('POST', '/attendees', { name: `${writer}-${count}` });
      }),
    );
    await reading;
    expect((await first.attendees()).map(({ number }) => number)).toEqual(
      Array.from({ length: 120 }, (_, at) => at + 1),
    );
  });

  test('an import by the API streams its progress, and the export has its people', async () => {
    const { api } = await startTestHub(database);
    const { text } = await api('POST', '/imports', 'Name,Email\nAda,ada@example.org\n', {
      'content-type': 'text/csv',
    });
    const lines = text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines[0]).toHaveProperty('progress');
    expect(lines.at(-1).report.counts.new).toBe(1);
    expect((await api('GET', '/export?format=json')).body).toMatchObject([{ name: 'Ada' }]);
    expect((await api('POST', '/imports', '%PDF-1.7')).text).toContain('unusable-file');
  });
});
