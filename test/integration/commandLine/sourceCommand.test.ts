import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commandLine } from '../../support/commandLine';
import { scratchFolder } from '../../support/scratch';
import { shopKey } from '../../support/shops/shop';
import { pretixApi } from '../../support/shops/pretix';
import { guests, startShop } from '../../support/sources';

test('foyer source adds, syncs, lists and removes, and foyer status says what is wrong', async () => {
  const [shop, home] = [await startShop(pretixApi), scratchFolder()];
  const folder = path.join(home, 'event');
  const add = ['source', 'add', 'pretix', '--url', shop.url, '--data-dir', folder];
  expect((await commandLine(home).attempt(...add)).stderr).toContain('FOYER_SOURCE_KEY');
  vi.stubEnv('FOYER_SOURCE_KEY', shopKey);
  onTestFinished(() => void vi.unstubAllEnvs());
  await commandLine(home).run(...add);
  vi.unstubAllEnvs();
  const { run, attempt, exported } = commandLine(home);
  const source = (...args: string[]) => attempt('source', ...args, '--data-dir', folder);

  shop.sell('Flo Late');
  expect((await source('sync')).stdout).toContain('pretix lantern/conf: 1 new, 0 changed.');
  for (const ticket of shop.tickets.slice(0, 5)) shop.change(ticket, { state: 'refunded' });
  expect(await source('sync')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--approve'),
  });
  expect((await source('sync', '--approve')).stdout).toContain('5 changed');

  shop.fault = () => ({ status: 401 });
  expect((await source('sync')).code).toBe(1);
  expect(await run('status', '--data-dir', folder)).toMatch(
    /Last good pass: 2.*does not accept the key/,
  );
  expect(JSON.parse((await source('list', '--json')).stdout)).toMatchObject([
    { kind: 'pretix', event: 'conf', waitsFor: 'key' },
  ]);

  await source('remove');
  expect([(await source('list')).stdout, (await exported(folder)).length]).toEqual([
    '',
    guests.length + 1,
  ]);
});
