import { callFrom } from '../support/electronApp';
import { sendKeys } from '../support/keyboard';
import { expect, joinCodeFrom, test } from './fixtures';

test('attendees check themselves in by scan or by touch, and never see anyone else', async ({
  foyer,
}) => {
  const host = await foyer.desk();
  const kiosk = await foyer.join(await joinCodeFrom(host, 'Self-service'), 'Kiosk');
  const { page, button } = kiosk;
  const answer = page.getByRole('alert');
  await expect(page.getByText('Scan your ticket')).toBeVisible();
  await expect(button('Register now')).toBeHidden();
  await sendKeys(page, 'ED-10005');
  await expect(answer).toContainText('Please see the desk');
  await expect(page.locator('body')).not.toContainText('Lopes');
  await sendKeys(page, 'Ay-10001z');
  await expect(answer).toContainText('Welcome, Ada Quill');
  await expect(answer).toBeHidden();

  await kiosk.resize(720, 1100);
  await button('Type e-mail or code').click();
  for (const key of [...'bx', 'Erase', ...'o@example.org']) await button(key).click();
  await expect(page.locator('body')).not.toContainText('Marsh');
  await button('Check in').click();
  await expect(answer).toContainText('Welcome, Bo Marsh');
  await expect(host.button('Arrived 2')).toBeVisible();
});

test('the kiosk lock holds in the main process, and across a restart', async ({ foyer }) => {
  const app = await foyer.desk(undefined, '--kiosk', '--mode', 'self-service');
  for (const label of ['PIN', 'PIN again']) {
    await app.page.getByLabel(label, { exact: true }).fill('2468');
    await app.button('Set PIN').click();
  }
  await expect(app.page.getByRole('dialog')).toBeHidden();
  await app.kill();

  const { page, button, electron } = await foyer.launch('--data-dir', foyer.path('event'));
  await expect(page.getByText('Scan your ticket')).toBeVisible();
  const windowState = () =>
    electron.evaluate(({ BrowserWindow, Menu, powerSaveBlocker }) => {
      const window = BrowserWindow.fromId(1)!;
      window.webContents.openDevTools();
      return {
        awake: powerSaveBlocker.isStarted(0),
        menu: Menu.getApplicationMenu(),
        devTools: window.webContents.isDevToolsOpened(),
      };
    });
  await electron.evaluate(({ BrowserWindow }) => BrowserWindow.fromId(1)!.close());
  expect(await windowState()).toEqual({ awake: true, menu: null, devTools: false });

  const forbidden = {
    'desk.list': { query: '', filter: 'all', listId: 'main', offset: 0, limit: 9 },
    'preferences.set': { kiosk: false },
    'lock.setFirstPin': { pin: '1111' },
    'lock.setPin': { pin: '1111' },
    'export.attendees': {},
    'event.close': undefined,
    'demo.open': undefined,
  };
  for (const [name, input] of Object.entries(forbidden)) {
    expect(await callFrom(page, name, input), name).toMatchObject({
      problem: { code: 'forbidden' },
    });
  }
  const overheard = await page.evaluate(
    () =>
      new Promise((resolve) =>
        window.foyer.listen((update) => JSON.parse(update).complete && resolve(update)),
      ),
  );
  expect(overheard).not.toMatch(/Ada|Marsh/);

  await button('Settings').click();
  await page.getByLabel('PIN', { exact: true }).fill('1111');
  await button('Unlock').click();
  await expect(page.getByRole('alert')).toContainText('not the staff PIN');
  for (const digit of '2468') await button(digit).click();
  await button('Unlock').click();
  await button('Desk').click();
  await page.getByLabel('Lock this station').uncheck();
  await button('Done').click();
  await expect(page.getByRole('row')).toHaveCount(6);
  expect((await windowState()).awake).toBe(false);
});
