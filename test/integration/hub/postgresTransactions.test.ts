import { sql } from 'kysely';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { openPostgresHubDatabase } from '#electron/hub/database/postgresHubDatabase';
import { readState, writeState } from '#electron/hub/storage/hubState';
import { createDatabase } from '../../support/postgres';
import { startTestHub } from '../../support/testHub';

/** One hub that holds the write lock until it is told to commit, and another on the same database. */
async function twoHubs(query = '') {
  const url = await createDatabase(inject('postgres'));
  const holder = await openPostgresHubDatabase(url);
  const other = await openPostgresHubDatabase(url + query);
  let release, held;
  await new Promise((isHolding) => {
    held = holder.write(async (db) => {
      await writeState(db, 'forkedAt', 1);
      await new Promise((resolve) => isHolding((release = resolve)));
    });
  });
  const commit = () => (release(), held);
  onTestFinished(async () => {
    await commit();
    await Promise.all([holder.close(), other.close()]);
  });
  return { other, commit };
}

test('a read that is sent along with the start of a transaction sees what the lock’s holder commits', async () => {
  const { other, commit } = await twoHubs();
  const read = other.write((db) => readState(db, 'forkedAt'));
  const waiting = sql`select 1 from pg_stat_activity where wait_event = 'advisory' and datname = current_database()`;
  await expect.poll(async () => (await waiting.execute(other.reader)).rows).toHaveLength(1);
  await commit();
  expect(await read).toBe(1);
});

test('a transaction that cannot get the lock says so, and writes nothing', async () => {
  const { other, commit } = await twoHubs('?lock_timeout=20');
  await expect(other.write((db) => readState(db, 'forkedAt'))).rejects.toThrow('lock timeout');
  await expect(other.write((db) => writeState(db, 'compacted', 'yes'))).rejects.toThrow(
    'lock timeout',
  );
  await commit();
  expect(await readState(other.reader, 'compacted')).toBeUndefined();
});

test('a transaction that PostgreSQL rolls back is not reported as stored', async () => {
  const { other, commit } = await twoHubs();
  await commit();
  const write = other.write(async (db) => {
    await writeState(db, 'compacted', 'yes');
    await sql`select 1 / 0`.execute(db).catch(() => undefined);
  });
  await expect(write).rejects.toThrow('rolled the transaction back');
});

test('the driver prints no warning about the statements that a hub prepares', async () => {
  const printed = vi.spyOn(console, 'error');
  onTestFinished(() => printed.mockRestore());
  const hub = await startTestHub('PostgreSQL');
  expect((await hub.api('POST', '/attendees', { name: 'Ada' })).status).toBe(201);
  expect(printed.mock.calls).toEqual([]);
});
