import { utils, write } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { sendKeys } from '../support/keyboard';
import { expect, test } from './fixtures';

test('a doubtful file asks, a newer one replaces a code and cancels the missing, and that is undone', async ({
  foyer,
}) => {
  const app = await foyer.launch();
  const { page, button } = app;
  const dialog = page.getByRole('dialog');
  const first =
    'Order,Name,Barcode,Gizmo cancelled\n1,李娜,OLD-1,no\n2,Bo Marsh,BO-10002,no\n3,Cy Ferro,C-3,yes\n';
  await app.pickFile(foyer.file('list.csv', iconv.encode(first, 'gb18030')));
  await button(/Start an event/).click();
  await page.getByLabel('Name of the event').fill('Example Conf');
  await button('Import a list').click();

  const encoding = dialog.getByLabel('Encoding');
  await expect(dialog).toContainText(/does not say its encoding, and was read as .+ \(/);
  await encoding.selectOption('windows-1251');
  await expect(dialog.getByRole('cell', { name: 'АоДИ' })).toBeVisible();
  await encoding.selectOption('gb18030');
  await expect(dialog.getByRole('cell', { name: '李娜' })).toBeVisible();
  await dialog.getByRole('button', { name: /Yes, read it as “Cancelled/ }).click();
  await expect(dialog).toContainText(
    /2\s*Valid.*1\s*Cancelled.*from the column "Gizmo cancelled"/s,
  );
  await button('Import 3 attendees').click();
  await expect(dialog).toBeHidden();

  const sheet = utils.aoa_to_sheet([
    ['Order', 'Name', 'Barcode', 'Add-ons'],
    [1, '李娜', 'NEW-1', 'Mug'],
  ]);
  const newer = write(utils.book_new(sheet, 'List'), { type: 'buffer', bookType: 'ods' });
  await app.pickFile(foyer.file('newer.ods', newer));
  await app.openSettings('Attendees');
  await button('Choose a file').click();
  await expect(dialog).toContainText('No status was found');
  await dialog.getByLabel('Cancel their tickets').check();
  await button('Import 1, and cancel 1 missing').click();
  await expect(page.getByText('changes 2 attendees back')).toBeVisible();

  await sendKeys(page, 'OLD-1');
  await expect(page.getByText('Code replaced').first()).toBeVisible();
  await button('Undo this import').click();
  await button('Yes, undo it').click();
  await expect(
    page.getByText('The import is undone: 0 taken off the list, 2 changed back.'),
  ).toBeVisible();
  await expect(button('Undo this import')).toBeHidden();
  await expect(async () => {
    await sendKeys(page, 'BO-10002');
    await expect(page.getByText('Welcome').first()).toBeVisible({ timeout: 1_000 });
  }).toPass();
});
