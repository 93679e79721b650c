import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { readLog } from '#electron/hub/storage/recordReads';
import { namesAt } from '../../support/hostLoss';
import { createDatabase, startPostgres } from '../../support/postgres';
import { scratchFolder } from '../../support/scratch';
import { startTestHub } from '../../support/testHub';

test('both files ask macOS to flush the drive’s cache at each commit', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  const atHub = await hub.database.write((db) => sql`select * from pragma_fullfsync`.execute(db));
  expect([atHub.rows[0], desk.store.db.get('PRAGMA fullfsync')]).toMatchObject([
    { fullfsync: 1 },
    { fullfsync: 1 },
  ]);
});

test('after a failover that lost the last commits, stations skip nothing and give those back', async () => {
  const postgres = await startPostgres();
  onTestFinished(postgres.remove);
  const hub = await startTestHub({
    folder: scratchFolder(),
    url: await createDatabase(postgres.url),
  });
  const desk = await hub.addStation();
  const { id: logId } = await readLog(hub.database.reader);
  const failOver = postgres.copyForStandby();
  const post = (name: string) =>
    expect
      .poll(
        async () =>
          (await hub.api('POST', '/attendees', { name }, { 'idempotency-key': name })).status,
      )
      .toBe(201);
  await post('Lost');
  await hub.settle();
  expect((await readLog(hub.database.reader)).id, 'a plain restart keeps the log').toBe(logId);

  desk.goOffline();
  failOver();
  for (const name of ['After', 'Later']) await post(name);
  desk.goOnline();
  await hub.settle();
  expect([await namesAt(hub), (await desk.names()).sort()]).toEqual(
    Array(2).fill(['After', 'Later', 'Lost']),
  );
});
