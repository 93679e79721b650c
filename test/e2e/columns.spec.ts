import { readFileSync } from 'node:fs';
import { readPdf } from '../support/readPdf';
import { checkInByName, expect, test } from './fixtures';

const tickets = `Name,Email,Ticket code,Ticket type,Diet,Table,Add-ons
Ada Quill,ada@example.org,A-10001,Standard,Vegan,Table 10,Dinner
Bo Marsh,bo@example.org,B-10002,Standard,Halal,Table 2,
Cy Ferro,cy@example.org,C-10003,Student,,Table 3,`;
const speakers = `Speaker,Email,Talk
Ada Quill,ada@example.org,Taming logs
Di Reed,di@example.org,Small models`;

test('a second list is imported, and a column is edited, filtered by, changed at once, exported and counted', async ({
  foyer,
}) => {
  const app = await foyer.desk(tickets);
  const { page, button, row } = app;
  const dialog = page.getByRole('dialog');
  const rows = page.getByRole('row').filter({ hasText: '@example.org' });
  async function filterBy(field: string, value: string) {
    await button('More filters').click();
    await page.getByLabel('Filter by…').selectOption({ label: field });
    await page.getByRole('combobox', { name: field }).selectOption({ label: value });
  }

  await app.pickFile(foyer.file('speakers.csv', speakers));
  await app.openSettings('Attendees');
  await button('Choose a file').click();
  await expect(dialog).toContainText(/new group/i);
  await dialog.getByRole('button', { name: /^Import/ }).click();
  await expect(dialog).toBeHidden();
  await page.keyboard.press('Escape');
  await filterBy('Group', 'Speakers (2)');
  await expect(rows).toHaveText([/Ada Quill/, /Di Reed/]);
  await button('More filters').click();

  await row('Bo Marsh').getByText('Bo Marsh').click();
  await button('Edit').click();
  await dialog.getByLabel('Diet').fill('vegan');
  await dialog.getByLabel('Dinner').check();
  await button('Save').click();
  await filterBy('Diet', 'Vegan (2)');
  await expect(rows).toHaveText([/Ada Quill/, /Bo Marsh/]);

  await button('Select all 2…').click();
  await dialog.getByLabel('New value').fill('Crew');
  await button('Change 2 people').click();
  await expect(rows).toHaveText([/Crew/, /Crew/]);
  await button('Undo the change').click();
  await expect(rows).toHaveText([/Standard/, /Standard/]);

  await button('Select all 2…').click();
  await dialog.getByText('Export', { exact: true }).click();
  await dialog.getByLabel('Sort by').selectOption('Table');
  await app.pickFile(foyer.path('vegans.csv'));
  await button('CSV').click();
  await expect(page.getByText('vegans.csv')).toBeVisible();
  expect(readFileSync(foyer.path('vegans.csv'), 'utf8').trim().split('\r\n').slice(1)).toEqual([
    expect.stringMatching(/Bo Marsh.*Dinner/),
    expect.stringContaining('Ada Quill'),
  ]);
  await dialog.getByText('Print ahead').click();
  await dialog.getByLabel('Sort by').selectOption('Table');
  await app.pickFile(foyer.path('vegans.pdf'));
  await dialog.getByLabel('Paper').selectOption('One badge a page');
  await button('Save as one PDF').click();
  await expect(page.getByText('vegans.pdf')).toBeVisible();
  const badges = await readPdf(readFileSync(foyer.path('vegans.pdf')));
  expect(badges.flatMap(({ codes }) => codes)).toEqual(['B-10002', 'A-10001']);
  await page.keyboard.press('Escape');

  await checkInByName(app, 'ada');
  await expect(app.verdict).toContainText('Welcome');
  await button('Dashboard').click();
  await page.getByLabel('Count by').selectOption('Diet');
  await expect(page.getByRole('region', { name: 'Diet' })).toContainText(/Vegan\s*1\s*\/\s*2/);
});
