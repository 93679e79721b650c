import { expect, onTestFinished, test } from 'vitest';
import { createDatabase, startPostgres } from '../../support/postgres';
import { scratchFolder } from '../../support/scratch';
import { startTestHub } from '../../support/testHub';

test('hubs ride out a restart of PostgreSQL, and wake each other again afterwards', async () => {
  const postgres = await startPostgres();
  onTestFinished(postgres.remove);
  const place = { folder: scratchFolder(), url: await createDatabase(postgres.url) };
  const [first, second] = await Promise.all([startTestHub(place), startTestHub(place)]);
  const desk = await first.addStation();

  postgres.stop();
  expect((await first.clientFor(null)('GET', '/health')).status).toBe(503);
  await desk.attendees.post({ name: 'During' });
  await expect.poll(() => desk.live.connection!.state).toBe('offline');
  postgres.start();

  await expect.poll(async () => (await second.clientFor(null)('GET', '/health')).status).toBe(200);
  await expect.poll(() => desk.live.connection).toMatchObject({ state: 'online', waiting: 0 });
  let woken = 0;
  first.database.onChange(() => woken++);
  await second.api('POST', '/attendees', { name: 'After' });
  await expect.poll(() => woken).toBeGreaterThan(0);
  await expect.poll(desk.names).toEqual(['During', 'After']);
});
