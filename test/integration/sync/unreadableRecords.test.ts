import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { createPlaceholder } from '#shared/attendees/attendee';
import { openUnitOfWork } from '#electron/hub/storage/unitOfWork';
import { poisonFiles, poisonScore } from '../../support/poison';
import { databases, startTestHub } from '../../support/testHub';

describe.each(databases)('a record that stations could not read, on %s', (database) => {
  test('is never stored: the input is taken in a form that they can, or refused with its reason', async () => {
    const hub = await startTestHub(database);
    const desk = await hub.addStation();
    expect((await hub.importFile(poisonFiles.time)).notes.join()).toContain('unknown time');
    await hub.importFile(poisonFiles.header);
    await hub.importFile(poisonFiles.columns);
    await expect(hub.importFile(poisonFiles.moreColumns)).rejects.toThrow(
      'row 2 would have more than 200',
    );
    await expect(hub.importFile(poisonFiles.company)).rejects.toThrow(
      '"Company" has more than 500',
    );
    const { refusals } = (await hub.api('POST', '/operations', { operations: [poisonScore()] }))
      .body;
    expect(refusals).toMatchObject([{ problem: { field: 'at' } }]);
    await hub.settle();
    expect([await desk.names(), desk.live.attention!.unreadable]).toEqual([
      ['Never', 'Header', 'Wide'],
      0,
    ]);
  });

  test('is refused by the store itself, whatever made it', async () => {
    const hub = await startTestHub(database);
    const attendee = { ...createPlaceholder(randomUUID()), company: 'x'.repeat(501) };
    const put = hub.database.write(async (db) =>
      (await openUnitOfWork(db)).put('attendee', attendee, undefined),
    );
    await expect(put).rejects.toThrow('"company" must have at most 500');
  });

  test('is set aside by a station, which says so and goes on receiving and sending', async () => {
    const hub = await startTestHub(database);
    await hub.importFile('Name\nAda\nBo\n');
    const desk = await hub.addStation();
    const [ada, bo] = await hub.attendees();
    const store = (body: string) =>
      hub.database.write(async (db) => {
        const { seq } = await db
          .updateTable('log')
          .set({ seq: sql`seq + 1` })
          .returning('seq')
          .executeTakeFirstOrThrow();
        await db.updateTable('records').set({ body, seq }).where('id', '=', ada!.id).execute();
      });
    await store('{"name":7}');
    await hub.api('POST', '/attendees', { name: 'Cy' });
    desk.doorService.admit([ada!.id, bo!.id]);
    await hub.settle();
    expect(await desk.names()).toEqual(['Ada', 'Bo', 'Cy']);
    expect(desk.live.attention).toMatchObject({ unreadable: 1, refusals: [{ name: 'Ada' }] });
    expect((await hub.api('GET', `/attendees/${bo!.id}`)).body.checkedIn).toBe(true);
    expect((await hub.api('GET', '/changes')).text).not.toContain(ada!.id);

    await store(JSON.stringify(ada));
    await hub.settle();
    expect(desk.live.attention!.unreadable).toBe(0);
  });
});

test('a station asks again at its next start for what it has set aside', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  // As if the hub had sent something that only the station's next version understands.
  desk.setNetwork(async (_request, send) =>
    Buffer.from(String(await send()).replace('"status":"valid"', '"status":"novel"')),
  );
  await hub.importFile('Name\nAda\n');
  await hub.settle();
  expect([await desk.names(), desk.live.attention!.unreadable]).toEqual([[], 1]);
  const updated = await desk.restart();
  await hub.settle();
  expect([await updated.names(), updated.live.attention!.unreadable]).toEqual([['Ada'], 0]);
});
