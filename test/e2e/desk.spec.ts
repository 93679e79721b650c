import { freePort } from '../support/freePort';
import { expect, test } from './fixtures';

test('nothing confirmed is lost when the hub is unreachable and the app is killed', async ({
  foyer,
}) => {
  const [event, port] = [await foyer.event(), String(await freePort())];
  const hub = await foyer.hub(event, '--port', port);
  const app = await foyer.join(
    await foyer.run('invite', '--role', 'registrar', '--url', hub.url, '--data-dir', event),
    'North',
  );

  await app.search.fill('fernlight');
  await expect(app.page.getByRole('row')).toHaveCount(3);
  for (const name of ['Ada Quill', 'Bo Marsh', 'Cy Ferro'])
    await app.page.getByLabel(`Select ${name}`).check();
  await app.button('Check in 3 people').click();
  await expect(app.verdict).toContainText(/Welcome\s*3 people/);
  await expect(app.statusBar).toContainText('No changes waiting');

  await hub.stop('SIGKILL');
  await app.button('New attendee').click();
  await app.page.getByLabel('Name').fill('Wil Walker');
  await app.page.keyboard.press('Enter');
  await expect(app.row('Wil Walker')).toContainText(/No\. ….*Arrived/s);
  await expect(app.statusBar).toContainText(/Offline.*2 changes are saved here and will be sent/);
  await app.kill();

  const reopened = await foyer.launch('--data-dir', foyer.path('North'));
  await expect(reopened.row('Wil Walker')).toContainText('No. …');
  await foyer.hub(event, '--port', port);
  await expect(reopened.row('Wil Walker')).toContainText('No. 7');
  await expect(reopened.statusBar).toContainText(/Online.*No changes waiting/);
  const exported = await foyer.exported(event);
  expect(exported).toHaveLength(7);
  expect(exported.filter(({ checkedIn }) => checkedIn).map(({ name }) => name)).toEqual([
    'Ada Quill',
    'Bo Marsh',
    'Cy Ferro',
    'Wil Walker',
  ]);
});

test('the demo’s switch acts on real requests, and the demo keeps to its own folder', async ({
  foyer,
}) => {
  const event = await foyer.event();
  const app = await foyer.launch('--demo', '--data-dir', event);
  const { page, button } = app;
  await expect(button(/^All 1,20\d/)).toBeVisible();
  expect(await page.getByRole('row').count()).toBeLessThan(40);

  async function add(name: string) {
    await page.keyboard.press('ControlOrMeta+n');
    await page.getByLabel('Name').fill(name);
    await page.keyboard.press('Enter');
  }
  await button('Offline').click();
  await add('Wil Walker');
  await expect(app.row('Wil Walker')).toBeInViewport();
  await add('wil  walker');
  await expect(page.getByRole('dialog')).toContainText(
    /Already on the list\?.*has just been added/s,
  );
  await page.keyboard.press('Escape');
  await button('Discard').click();

  await button('Refuse next write').click();
  await expect(page.getByRole('alert')).toContainText('The hub refused a change for Wil Walker');
  await expect(app.row('Wil Walker')).toBeHidden();
  await button('Slow').click();
  await button('Needs attention 1').click();
  await button('Fix').click();
  await page.getByLabel('Company').fill('Fixed Ltd');
  await button('Send again').click();
  await expect(page.getByRole('dialog')).toContainText('Nothing needs attention');
  await page.keyboard.press('Escape');
  await app.search.fill('wil walker');
  await expect(app.row('Fixed Ltd')).toContainText(/No\. 1\d{3}.*Arrived/s);

  await app.openSettings('This station');
  await button('Reset the demo').click();
  await expect(button(/^All 1,20\d/)).toBeVisible();
  await app.search.fill('fixed');
  await expect(page.getByText('Nobody matches “fixed”')).toBeVisible();
  expect(await foyer.exported(event)).toHaveLength(6);
});
