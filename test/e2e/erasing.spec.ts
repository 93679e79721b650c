import { readFileSync } from 'node:fs';
import path from 'node:path';
import { checkInByName, expect, test } from './fixtures';

test('an erased name leaves the desk’s files while the app stays open, and the desk works on', async ({
  foyer,
}) => {
  const app = await foyer.desk();
  const isOnDisk = () =>
    ['station.db', 'station.db-wal'].some((name) =>
      /ada quill|ada@example/i.test(readFileSync(path.join(foyer.path('event'), name), 'latin1')),
    );
  await checkInByName(app, 'ada');
  await expect(app.verdict).toContainText('Ada Quill');
  expect(isOnDisk()).toBe(true);

  await app.button('More actions').click();
  await app.button('Erase…').click();
  await app.button('Erase for good').click();
  await expect(app.button('All 5')).toBeVisible();
  await expect.poll(isOnDisk).toBe(false);

  await checkInByName(app, 'bo');
  await expect(app.verdict).toContainText('Welcome');
  await expect(app.statusBar).toContainText(/Online.*No changes waiting/);
});
