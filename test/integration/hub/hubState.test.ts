import { describe, expect, test } from 'vitest';
import { noChoices } from '#shared/imports/importOptions';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { withHubFile } from '#electron/hub/database/sqliteHubDatabase';
import { changeRoster } from '#electron/hub/failover/roster/rosterStore';
import { readState, removeState, writeState } from '#electron/hub/storage/hubState';
import { backUp } from '../../support/hostLoss';
import { loadRelease } from '../../support/released';
import { databases, startTestHub, type TestHub } from '../../support/testHub';

const write = (hub: TestHub, key, value) => hub.database.write((db) => writeState(db, key, value));
const read = (hub: TestHub, key) => readState(hub.database.reader, key);

const successor = { url: 'https://127.0.0.1:1', pin: null, token: 'foyer_works' };
const lease = { id: '00000000-0000-4000-8000-000000000000', host: 'here', pid: 1, until: 2 };

describe.each(databases)('the hub’s state on %s', (database) => {
  test('a value of the wrong shape is not written, and one on the disk is a storage error', async () => {
    const hub = await startTestHub(database);
    await expect(write(hub, 'forkedAt', 'seven')).rejects.toThrow();
    const row = { name: 'forkedAt', scope: 'database', value: '"seven"' } as const;
    await hub.database.write((db) => db.insertInto('state').values(row).execute());
    await expect(read(hub, 'forkedAt')).rejects.toMatchObject({ code: 'storage' });
  });

  test('values are removed by id, or all of a name at once', async () => {
    const hub = await startTestHub(database);
    const ids = ['a', 'b', 'c'];
    for (const id of ids) await write(hub, ['sourceAccess', id], { key: id });
    const left = () =>
      Promise.all(ids.map(async (id) => (await read(hub, ['sourceAccess', id]))?.key));
    await hub.database.write((db) => removeState(db, ['sourceAccess', 'a']));
    expect(await left()).toEqual([undefined, 'b', 'c']);
    await hub.database.write((db) => removeState(db, 'sourceAccess'));
    expect(await left()).toEqual([undefined, undefined, undefined]);
  });

  test('a restore takes the event’s values, leaves the host its own, and loses no key', async () => {
    const hub = await startTestHub(database);
    await hub.database.write((db) =>
      changeRoster(db, (roster) => ({ ...roster, host: { ...roster.host, name: 'Host' } })),
    );
    const writeAll = async (text: string) => {
      await write(hub, 'certificate', { cert: text, key: text });
      await write(hub, ['sourceProgress', 'shop'], { choices: noChoices, cursor: text });
      await write(hub, 'writingLease', { ...lease, host: text });
    };
    await writeAll('then');
    await write(hub, 'successor', successor);
    const backup = await backUp(hub);
    expect(
      await withHubFile(backup, ({ reader }) => readState(reader, 'successor')),
    ).toBeUndefined();
    await writeAll('now');
    await write(hub, ['sourceAccess', 'later'], { key: 'now' });

    await restoreBackup(backup, hub.folder, hub.place.url);
    const keys = [
      'certificate',
      ['sourceProgress', 'shop'],
      'writingLease',
      ['sourceAccess', 'later'],
      'successor',
    ];
    expect(await Promise.all(keys.map((key) => read(hub, key)))).toMatchObject([
      { cert: 'now' },
      { cursor: 'then' },
      { host: 'now' },
      { key: 'now' },
      undefined,
    ]);

    const elsewhere = await startTestHub();
    await write(elsewhere, 'certificate', { cert: 'other', key: 'other' });
    await restoreBackup(backup, elsewhere.folder);
    expect(await read(elsewhere, 'certificate')).toMatchObject({ cert: 'then' });
  });

  test('format 2’s passing values are carried over', async () => {
    const old = await (await loadRelease(2)).startTestHub(database);
    const pages = {
      beganAt: 1,
      pages: 100,
      place: 101,
      tickets: [{ id: '1', details: { name: 'Ada' } }],
    };
    const values = { successor, 'source-pages:shop': pages, 'source-writer': lease };
    const rows = Object.entries(values).map(([name, value]) => ({
      name,
      value: JSON.stringify(value),
    }));
    await old.database.write((db) => db.insertInto('secrets').values(rows).execute());
    await old.close();

    const hub = await startTestHub(old.place);
    const keys = ['successor', ['sourcePages', 'shop'], 'writingLease'];
    expect(await Promise.all(keys.map((key) => read(hub, key)))).toEqual(Object.values(values));
  });
});
