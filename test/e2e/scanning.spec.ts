import { layouts, sendKeys, sendThroughInputMethod } from '../support/keyboard';
import { filmOf } from '../support/barcodeFilm';
import { listOf, queueOf, workThrough } from '../support/busyQueue';
import { expect, test } from './fixtures';

test('a scanner works wherever the focus is, however it ends, and in any layout', async ({
  foyer,
}) => {
  const { page, search, verdict, button } = await foyer.desk();
  await search.fill('half a na');
  await sendKeys(page, 'NOBODY-1');
  await expect(verdict).toContainText('Unknown ticket');
  await sendKeys(page, 'Ay-10001z', { layout: layouts.german });
  await expect(verdict).toContainText(/Welcome\s*Ada Quill/);
  await expect(search).toHaveValue('half a na');

  await button('New attendee').focus();
  await sendKeys(page, 'https://t.example/in?code=BO-10002', { layout: layouts.capsLock });
  await expect(verdict).toContainText(/Welcome\s*Bo Marsh.*On the same order: Cy Ferro/s);
  await expect(page.getByRole('dialog')).toBeHidden();
  await button('Check in 1 more').click();
  await expect(button('Arrived 3')).toBeVisible();

  await button('New attendee').click();
  await page.getByLabel('Name').fill('Wil');
  await sendKeys(page, 'DI-10004/signature', { end: 'Tab' });
  await expect(verdict).toContainText('Pending');
  await sendKeys(page, 'ED-10005', { layout: layouts.french });
  await expect(verdict).toContainText('Cancelled');
  await expect(page.getByLabel('Name')).toHaveValue('Wil');
  await expect(page.getByLabel('Name')).toBeFocused();
  await sendKeys(page, 'helmina', { gap: 55, end: null });
  await expect(page.getByLabel('Name')).toHaveValue('Wilhelmina');
  await page.keyboard.press('Escape');
  await button('Discard').click();

  await button('Dashboard').click();
  await sendKeys(page, '12346789', { end: null, layout: layouts.french });
  await expect(verdict).toContainText(/Welcome\s*Jürgen Müller/);
});

test('each person in a queue gets their own verdict, however their scan or name arrives', async ({
  foyer,
}) => {
  const queue = queueOf(16);
  await workThrough(await foyer.desk(listOf(queue)), queue);
});

test('a scanner’s own prefix, suffix and slow pace are learnt, and the standard’s prefixes need no learning', async ({
  foyer,
}) => {
  const app = await foyer.desk();
  const { page, button, verdict, search } = app;
  await sendKeys(page, ']Q1Ay-10001z');
  await expect(verdict).toContainText(/Welcome\s*Ada Quill/);

  await app.openSettings('This station');
  await button('Test your scanner').click();
  await sendKeys(page, 'NOBODY-1');
  await expect(page.getByRole('dialog')).toContainText('neither the test code nor a ticket');
  await sendKeys(page, 'S1.BO-10002!', { gap: 90 });
  await expect(page.getByRole('dialog')).toContainText(/90 ms.*slow.*Prefix\s*S1\.\s*Suffix\s*!/s);
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Slow scanner · Prefix “S1.” · Suffix “!”')).toBeVisible();
  await button('Done').click();

  await expect(button('Arrived 1')).toBeVisible();
  await search.fill('half a na');
  await sendKeys(page, 'S1.CY-10003!', { gap: 100 });
  await expect(verdict).toContainText(/Welcome\s*Cy Ferro/);
  await expect(search).toHaveValue('half a na');
});

test('a scan gets through while an input method is on, and leaves the field as it was', async ({
  foyer,
}) => {
  const { page, verdict, search } = await foyer.desk();
  await search.fill('やま');
  await sendThroughInputMethod(page, 'BO-10002');
  await expect(verdict).toContainText(/Welcome\s*Bo Marsh/);
  await expect(search).toHaveValue('やま');
  await expect(search).toBeFocused();
});

test('the camera reads each kind of code that tickets carry', async ({ foyer }) => {
  const formats = ['QRCode', 'Code128', 'Code39', 'PDF417', 'Aztec', 'DataMatrix'] as const;
  const film = await filmOf(...formats.map((format, at) => [`TICKET-${at}`, format]));
  const { button } = await foyer.desk(
    `Name,Barcode\n${formats.map((format, at) => `${format},TICKET-${at}`).join('\n')}`,
    '--use-fake-device-for-media-stream',
    `--use-file-for-fake-video-capture=${foyer.file('tickets.y4m', film)}`,
  );
  await button('Scan with the camera').click();
  await expect(button('Arrived 6')).toBeVisible();
});

test('with several cameras there is a picker, and with none a clear message', async ({ foyer }) => {
  const withTwo = await foyer.desk(undefined, '--use-fake-device-for-media-stream=device-count=2');
  await withTwo.button('Scan with the camera').click();
  await expect(withTwo.page.getByLabel('Camera', { exact: true }).getByRole('option')).toHaveCount(
    2,
  );
  await withTwo.close();
  const { page } = await foyer.launch(
    '--data-dir',
    foyer.path('event'),
    '--use-fake-device-for-media-stream=device-count=0',
  );
  await expect(page.getByText('No camera was found')).toBeVisible();
});
