import { freePort } from '../support/freePort';
import { checkInByName, expect, test } from './fixtures';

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
  await expect(app.statusBar).toContainText(/Offline\s*2 changes are saved here and will be sent/);
  await app.kill();

  const reopened = await foyer.launch('--data-dir', foyer.path('North'));
  await expect(reopened.row('Wil Walker')).toContainText('No. …');
  await foyer.hub(event, '--port', port);
  await expect(reopened.row('Wil Walker')).toContainText('No. 7');
  await expect(reopened.statusBar).toContainText(/Online\s*No changes waiting/);
  const exported = await foyer.exported(event);
  expect(exported).toHaveLength(7);
  expect(exported.filter(({ checkedIn }) => checkedIn).map(({ name }) => name)).toEqual([
    'Ada Quill',
    'Bo Marsh',
    'Cy Ferro',
    'Wil Walker',
  ]);
});

test('the desk works from the keyboard: verdicts, overrides, undo, editing and deleting', async ({
  foyer,
}) => {
  const app = await foyer.desk();
  const { page, search, verdict, button } = app;
  await expect(search).toBeFocused();
  await search.press('Enter');
  await checkInByName(app, 'mueller');
  await expect(verdict).toContainText(/Welcome\s*Jürgen Müller.*Check-in no. 1/s);
  await expect(search).toHaveValue('');
  await expect(button('Arrived 1')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(button('Arrived 0')).toBeVisible();

  await checkInByName(app, 'ada');
  await expect(verdict).toContainText('Welcome');
  await checkInByName(app, 'ada');
  await expect(verdict).toContainText(/Already in.*Checked in at \d+:\d\d.*Main desk/s);
  await checkInByName(app, 'vrana');
  await expect(verdict).toContainText(/Pending.*Let them in\?/s);
  await checkInByName(app, 'lopes');
  await expect(verdict).toContainText('Cancelled');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('list', { name: 'History' })).toContainText(
    'admitted though cancelled',
  );

  await page.keyboard.press('ControlOrMeta+e');
  await page.getByLabel('Ticket code').fill('BO-10002');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('already belongs to Bo Marsh');
  await page.getByLabel('Ticket code').fill('ED-2');
  await page.getByLabel('Name', { exact: true }).fill('<img src=x onerror=alert(1)>');
  await page.keyboard.press('Enter');
  await expect(app.row('<img src=x onerror=alert(1)>')).toBeVisible();
  await expect(page.locator('main img')).toHaveCount(0);
  await expect(search).toBeFocused();

  await button('Delete').click();
  await expect(button('All 5')).toBeVisible();
  await page
    .getByRole('status')
    .filter({ hasText: 'was deleted' })
    .getByRole('button', { name: 'Undo' })
    .click();
  await expect(button('All 6')).toBeVisible();
  await expect(button(/Needs attention/)).toBeHidden();
  await search.press('?');
  await expect(page.getByRole('dialog')).toContainText('Keyboard shortcuts');
  await page.keyboard.press('Escape');
  await expect(search).toHaveValue('');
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
