import { readFileSync } from 'node:fs';
import { sendKeys } from '../support/keyboard';
import { expect, test } from './fixtures';

test('a desk is set up for payments and wristbands, takes both, replaces a badge and counts its cash', async ({
  foyer,
}) => {
  const app = await foyer.desk();
  const { page, button, verdict } = app;
  const [dialog, history] = [page.getByRole('dialog'), page.getByRole('list', { name: 'History' })];
  await sendKeys(page, 'DI-10004');
  await expect(verdict).toContainText('Pending');
  await expect(page.getByRole('button', { name: /Paid here|wristband|Cash box/ })).toHaveCount(0);

  await app.openSettings('Walk-ins');
  await page.getByLabel('Desks can record payments').check();
  await page.getByLabel('Price: General').fill('120');
  await button('Badges').click();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await page.getByLabel('Desks give out wristbands').check();
  await page.getByLabel('Their codes begin with').fill('WB-');
  await button('Done').click();
  await dialog.getByRole('button', { name: 'Save' }).click();

  await button('Paid here').click();
  await expect(page.getByLabel('Amount in EUR')).toHaveValue('120.00');
  await page.getByLabel('Amount in EUR').fill('1,200');
  await button('Record').click();
  await expect(dialog).toContainText('“1,200” is not an amount');
  await page.getByLabel('Amount in EUR').fill('99,50');
  await button('Record').click();
  await expect(verdict).toContainText(/Welcome\s*Di Vrana/);
  await expect(dialog).toBeHidden();
  await expect(button('Give wristband')).toBeVisible();
  await sendKeys(page, 'WB-0001');
  await expect(page.getByText('Di Vrana has the wristband WB-0001.')).toBeVisible();
  await expect(verdict).toContainText(/Welcome\s*Di Vrana/);

  await page.keyboard.press('Alt+w');
  await expect(dialog).toContainText('They have WB-0001 already');
  await sendKeys(page, 'BO-10002');
  await expect(dialog).toContainText('already belongs to Bo Marsh');
  await sendKeys(page, 'WB-0002');
  await expect(dialog).toBeHidden();

  await button('Print badge').click();
  await button('More actions').click();
  await page.keyboard.press('Escape');
  await expect(button('Replace badge…')).toBeHidden();
  await expect(verdict).toContainText('Welcome');
  await button('More actions').click();
  await button('Replace badge…').click();
  await expect(dialog).toContainText('This will be their badge no. 2.');
  await button('Replace badge').click();
  await expect(page.getByText('Printed 2×')).toBeVisible();
  await sendKeys(page, 'DI-10004');
  await expect(verdict).toContainText('Code replaced');
  await expect(history.locator('strong')).toHaveText([
    'Badge no. 2 printed',
    /^Badge replaced · W/,
    'Badge printed',
    'Wristband · WB-0002',
    'Wristband · WB-0001',
    'In · Main entrance',
    'Paid · €99.50 · Cash',
  ]);

  await button('New attendee').click();
  await dialog.getByLabel('Name').fill('Wilhelmina Example');
  await dialog.getByLabel('Paid here').check();
  await page.getByLabel('Amount in EUR').fill('80');
  await button('Card').click();
  await page.keyboard.press('Enter');
  await expect(verdict).toContainText(/Welcome\s*Wilhelmina/);
  await button('Cash box').click();
  await expect(dialog.getByRole('row').last()).toContainText(/€99.50\s*€80.00\s*€0.00\s*€179.50/);
  await page.keyboard.press('Escape');
  await history.getByRole('listitem').filter({ hasText: 'Paid' }).getByRole('button').click();
  await expect(button('Paid here')).toBeVisible();

  await app.pickFile(foyer.path('payments.csv'));
  await app.openSettings('Walk-ins');
  await button('Payments as CSV').click();
  await expect(page.getByText('Saved payments.csv.')).toBeVisible();
  const exported = readFileSync(foyer.path('payments.csv'), 'utf8');
  expect(exported).toMatch(/Main desk,99.50,,EUR,cash,4,Di Vrana.*Main desk,,80.00,EUR,card/s);
  const printed = await foyer.run('export', '--payments', '--data-dir', foyer.path('event'));
  expect(printed).toBe(exported.trim());
});
