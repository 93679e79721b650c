import { readFileSync } from 'node:fs';
import { sendKeys } from '../support/keyboard';
import { readPdf } from '../support/readPdf';
import { expect, test } from './fixtures';

const list = `Name,Ticket code,Ticket type,Workshops,Size
Ada Quill,ADA-0001,General,"Polars, Rust",L
Bo Marsh,BOM-0002,General,Rust in depth,L
Cy Ferro,CYF-0003,Sunday pass,,M
Di Vrana,DIV-0004,General,Polars,M
`;

test('an organiser sets up day tickets, workshops and a shirt, and the desk goes by them', async ({
  foyer,
}) => {
  const app = await foyer.desk(list);
  const { page, button, verdict } = app;
  const dialog = page.getByRole('dialog');
  const standAt = async (label: string) => {
    await page.getByLabel('Check-in list').selectOption({ label });
    await expect(page.locator('.summary')).toBeVisible();
  };

  await app.openSettings('Event');
  await page.getByLabel('First day').fill('2036-05-02');
  await page.getByLabel('Last day').fill('2036-05-04');
  await button('Save').click();
  await button('Check-in lists').click();
  await button('Set the days').click();
  await expect(page.getByText('By its name, “Sunday pass” is for Sun, 4 May only.')).toBeVisible();
  await button('Limit it').click();
  await expect(page.getByLabel('Sunday pass, Sun, 4 May')).toBeChecked();

  await button(/^Doors and rooms/).click();
  await button('Lists from bookings').click();
  await dialog.getByLabel('The bookings are in').selectOption({ label: 'Workshops' });
  await dialog.getByLabel('Rust in depth (1)').uncheck();
  await dialog.getByLabel('Capacity').fill('2');
  await button('Make the lists (2)').click();
  await expect(page.getByRole('row', { name: /^Polars/ }).getByRole('cell')).toHaveText([
    '2',
    '0',
    '2',
    '0',
    '0',
    '',
  ]);

  await button('Hand-outs').click();
  await button('Add a hand-out').click();
  await dialog.getByLabel('Name').fill('Shirt');
  await dialog.getByLabel('Size or kind is in').selectOption({ label: 'Size' });
  await dialog.getByLabel('L (2)').fill('2');
  await button('Save').click();
  await button('Done').click();

  await sendKeys(page, 'CYF-0003');
  await expect(verdict).toContainText(/Sunday only.*Valid on Sun, 4 May/s);
  await sendKeys(page, 'ADA-0001');
  await expect(verdict).toContainText(/Welcome.*F2\s*Shirt\s*L\s*2 left/s);
  const collected = verdict.getByRole('img', { name: 'Collected' });
  await page.keyboard.press('F2');
  await expect(collected).toBeVisible();
  // The first undo takes back the shirt, and leaves her checked in.
  await page.keyboard.press('Control+z');
  await expect(page.getByText('Took back “Shirt” from Ada Quill.')).toBeVisible();
  await verdict.getByRole('button', { name: /Shirt/ }).click();
  await expect(collected).toBeVisible();

  await standAt('Shirt');
  await sendKeys(page, 'ADA-0001');
  await expect(verdict).toContainText(/Already collected at \d+:\d+, Main desk/);
  await sendKeys(page, 'BOM-0002');
  await expect(verdict).toContainText(/Hand out.*Size\s*L.*None left/s);

  await standAt('Polars');
  await sendKeys(page, 'BOM-0002');
  await expect(verdict).toContainText(/Not booked.*Booked: Rust in depth.*Every seat is booked/s);
  await standAt('Rust');
  await sendKeys(page, 'BOM-0002');
  await button('Book a seat').click();
  await expect(verdict).toContainText('Welcome');
  await page.keyboard.press('Escape');
  await expect(page.locator('.summary')).toContainText(/1 of 2 arrived.*1 missing · 0 free/s);

  await standAt('Main entrance');
  await app.search.press('Alt+6');
  await expect(page.getByRole('row')).toHaveText([/Ada Quill/]);
  await app.pickFile(foyer.path('roll.pdf'));
  await button('Save the evacuation roll').click();
  await expect(page.getByText('Saved roll.pdf.')).toBeVisible();
  const [sheet] = await readPdf(readFileSync(foyer.path('roll.pdf')));
  expect(sheet!.text).toMatch(/knownupto.*AdaQuill.*Mainentrance.*BoMarsh.*Rust/);
  const inside = (...args: string[]) =>
    foyer.run('export', '--inside', ...args, '--data-dir', foyer.path('event'));
  expect(await inside()).toMatch(/Ada Quill.*Main entrance.*\r\n.*Bo Marsh.*,Rust,/);
  expect(await inside('--list', 'Rust')).not.toContain('Ada');

  await button('Dashboard').click();
  await expect(page.getByRole('region', { name: 'Hand-outs' })).toContainText(/Shirt\s*L\s*0\s*0/);
  await app.openSettings('Check-in lists');
  await button('Edit Rust').click();
  await button('Remove').click();
  await expect(page.getByRole('main')).toContainText(/Archived lists.*Rust/s);
  await button('Done').click();
  await button('Check-in').click();
  await app.search.press('Alt+1');
  await app.row('Bo Marsh').click();
  await expect(page.getByLabel('History')).toContainText('Rust');
});
