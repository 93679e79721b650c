import { describe, expect, test } from 'vitest';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { backUp } from '../../support/hostLoss';
import { databases, startTestHub } from '../../support/testHub';

describe.each(databases)('a repeated Idempotency-Key, on %s', (database) => {
  const key = { 'idempotency-key': 'one' };

  test('imports nothing again, at any hub process, and gets the first report', async () => {
    const hub = await startTestHub(database);
    const { token } = await hub.enrolAs('organiser');
    const apis = [hub, await startTestHub(hub.place)].map(({ clientFor }) => clientFor(token));
    const post = async (api) =>
      JSON.parse(
        (await api('POST', '/imports', 'Name,Ticket code,Company\nAda,A,Old\n', key)).text
          .trim()
          .split('\n')
          .at(-1),
      );
    const [first, second] = await Promise.all(apis.map(post));
    expect([first.report.counts.new, second]).toEqual([1, first]);
    await hub.importFile('Name,Ticket code,Company\nAda,A,New\n');
    expect(await post(apis[0])).toEqual(first);
    expect(await hub.attendees()).toMatchObject([{ company: 'New' }]);
    expect((await apis[0]!('POST', '/imports', 'Name\nBo\n', key)).status).toBe(422);
  });

  test('makes one invitation, whose secret the hub still does not store', async () => {
    const {
      api,
      database: { reader },
    } = await startTestHub(database);
    const answers = await Promise.all(
      [1, 2, 3].map(() => api('POST', '/invitations', { role: 'game' }, key)),
    );
    expect(new Set(answers.map(({ status, text }) => status + text)).size).toBe(1);
    expect(await reader.selectFrom('invitations').selectAll().execute()).toHaveLength(1);
    expect(JSON.stringify(await reader.selectFrom('replies').selectAll().execute())).not.toContain(
      answers[0]!.body.secret,
    );
  });

  test('undoes no later change', async () => {
    const { api, enrolAs } = await startTestHub(database);
    const path = `/stations/${(await enrolAs('game')).station.id}`;
    await api('PATCH', path, { name: 'First' }, key);
    await api('PATCH', path, { name: 'Second' });
    expect((await api('PATCH', path, { name: 'First' }, key)).status).toBe(204);
    expect((await api('GET', '/stations')).text).toContain('Second');
  });

  test('aside, a poll from before a restore is answered from the start, with "restarted"', async () => {
    const hub = await startTestHub(database);
    const { logId, cursor } = (await hub.api('GET', '/changes')).body;
    await restoreBackup(await backUp(hub), hub.folder, hub.place.url);
    expect(await hub.api('GET', `/changes?after=${cursor}&log=${logId}`)).toMatchObject({
      status: 200,
      body: { restarted: true, changes: [{}] },
    });
  });
});
