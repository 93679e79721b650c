import { createHash } from 'node:crypto';
import path from 'node:path';
import { minute } from '#shared/time/clock';
import { openSqlite } from '#electron/database/sqlite';
import { openShop, shopKey } from '../support/shops/shop';
import { shopApis } from '../support/shops/shopApis';
import { crowd } from './crowd';
import type { BenchEnvironment } from './environment';
import { ms, report, timed } from './measuring';

const size = 20_000;

/** Of every table but that of the stations, where the hub notes this benchmark's own requests. */
function digestOf(folder: string) {
  const [hash, db] = [
    createHash('sha256'),
    openSqlite(path.join(folder, 'hub.db'), { readOnly: true }),
  ];
  const tables = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'stations'";
  for (const { name } of db.all<{ name: string }>(tables))
    hash.update(JSON.stringify(db.all(`SELECT * FROM ${name}`)));
  db.close();
  return hash.digest('hex');
}

/** Most of a first pass is waiting, to stay within the limit of the shop. */
export async function readingShops({ newFolder, hubOn }: BenchEnvironment) {
  const names = crowd(size).map(({ name }) => name);

  async function read(kind: string) {
    const [shop, folder] = [await openShop(shopApis[kind]), newFolder()];
    shop.soldEarlier(names);
    if (kind === 'luma') shop.pageSize = 100;
    const hub = await hubOn(folder);
    const get = async (route: string) =>
      JSON.parse(String(await hub.http({ method: 'GET', path: route })));
    async function pass(route: string, body: object) {
      shop.requests.length = 0;
      const time = await timed(() =>
        hub.http({ method: 'POST', path: route, body, timeoutMs: 10 * minute }),
      );
      return `${ms(time)} and ${shop.requests.length} requests`;
    }

    const first = await pass('/sources', { source: { kind, url: shop.url, key: shopKey } });
    const [
      before,
      {
        items: [{ id }],
      },
    ] = [digestOf(folder), await get('/sources')];
    if ((await get('/summary')).tallies.all !== size) throw new Error('A ticket is missing.');
    const quiet = await pass(`/sources/${id}/passes`, {});
    const isUnwritten = digestOf(folder) === before;
    report(
      `A first pass of 20,000 tickets at ${kind}, and one with no changes`,
      `${first}; ${quiet}, tables ${isUnwritten ? 'unchanged' : 'changed'}`,
      'the second writes nothing',
      isUnwritten,
    );
    await Promise.all([hub.stop(), shop.close()]);
  }

  for (const kind of Object.keys(shopApis)) await read(kind);
}
