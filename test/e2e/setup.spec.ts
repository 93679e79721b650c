import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { callFrom } from '../support/electronApp';
import { checkInByName, expect, test } from './fixtures';

test('an event is started, imported with a question answered, exported, reopened and erased', async ({
  foyer,
}) => {
  const app = await foyer.launch();
  const { page, button } = app;
  await app.pickFile(
    foyer.file(
      'list.csv',
      'Wer;Status;Diet\nAda Quill;bezahlt;Vegan\nBo Marsh;Sonderfall;\nSumme;;\n',
    ),
  );
  await button(/Start an event/).click();
  await page.getByLabel('Name of the event').fill('Example Conf');
  await page.getByLabel('Time zone').fill('Mars/Olympus');
  await button('Import a list').click();
  await expect(page.getByRole('alert')).toContainText('"Time zone" is not a time zone');
  await page.getByLabel('Time zone').fill('Europe/Berlin');
  await button('Import a list').click();

  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('says that its column holds names');
  await page.getByLabel('Meaning of Wer').selectOption('name');
  await expect(dialog).toContainText('does not know what "Sonderfall" means');
  await expect(button(/^Import \d/)).toBeDisabled();
  await dialog.getByRole('button', { name: 'Pending' }).click();
  await expect(dialog).toContainText('Row 4, Summe: It is a row of totals.');
  await button('Import 2 attendees').click();
  await expect(page.getByText('Imported: 2 new, 0 changed.')).toBeVisible();
  await app.row('Ada Quill').getByText('Ada Quill').click();
  await expect(page.getByRole('complementary')).toContainText(/Diet\s*Vegan/);

  // Dropped this time, and the choices are remembered.
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(
      new File(['Wer;Status;Diet\nAda Quill;bezahlt;None\nCy Ferro;Sonderfall;\n'], 'newer.csv'),
    );
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(dialog).toContainText(/1\s*new\s*1\s*changed.*One person.*not in this file/s);
  await expect(page.getByLabel('Meaning of Sonderfall')).toHaveValue('pending');
  await page.getByLabel('Find a name or a value').fill('vegan');
  await expect(dialog.getByRole('list', { name: 'Who changes' }).getByRole('listitem')).toHaveText([
    /Changed\s*Ada Quill\s*Diet\s*Vegan\s*None/,
  ]);
  await button('Import 2 attendees').click();
  await expect(button('Pending 2')).toBeVisible();
  await expect(dialog).toBeHidden();

  await checkInByName(app, 'ada');
  await app.pickFile(foyer.path('export.csv'));
  await app.openSettings('Attendees');
  await button('CSV').click();
  await expect(page.getByText('Saved export.csv.')).toBeVisible();
  expect(readFileSync(foyer.path('export.csv'), 'utf8')).toMatch(
    /Ada Quill.*yes,.*\+0[12]:00,Main desk/,
  );

  await app.pickFile(foyer.file('crew.csv', 'Name,Shift\nDi Rowan,Early\nEd Lark,Late\n'));
  await button(/^Choose a file/).click();
  await expect(page.getByLabel('This list is')).toHaveValue('');
  await expect(dialog.getByLabel('Name of the group')).toHaveValue('Crew');
  await page.getByLabel('Ticket type for those without one').fill('Helper');
  await page.keyboard.press('Tab');
  await expect(dialog).toContainText(/Di Rowan\s*Ticket type\s*Helper/);
  await button('Import 2 attendees').click();
  const crew = page.getByRole('list', { name: 'Groups' }).getByRole('listitem').nth(1);
  await expect(crew).toContainText('2 people · ticket type Helper');
  await crew.getByRole('textbox').fill('Helpers');
  await page.keyboard.press('Enter');
  // The row is drawn anew once the hub has the new name.
  await expect(crew.getByRole('textbox')).not.toBeFocused();
  await expect(crew.getByRole('textbox')).toHaveValue('Helpers');
  await crew.getByRole('button', { name: 'Remove' }).click();
  await button('Yes, take 2 off the list').click();
  await expect(page.getByText(/^Helpers is removed. Off the list: 2/)).toBeVisible();
  await app.close();

  const again = await foyer.launch();
  await expect(again.button('All 3')).toBeVisible();
  await again.openSettings('This station');
  await again.button('Close the event').click();
  await again.button(/Example Conf/).click();
  await again.openSettings('This station');
  const folder = await again.page.getByText(/example-conf-/).innerText();
  writeFileSync(path.join(folder, 'notes.txt'), 'Not Foyer’s');
  await again.button('Erase this event from this computer').click();
  await again.button('Erase it for good').click();
  await expect(again.button(/Try the demo/)).toBeVisible();
  await expect(again.button(/Example Conf/)).toBeHidden();
  expect(
    ['hub.db', 'station.db', 'notes.txt'].map((name) => existsSync(path.join(folder, name))),
  ).toEqual([false, false, true]);
});

test('a damaged database says so, the desk works on, and a backup fixes it in the app', async ({
  foyer,
}) => {
  const app = await foyer.desk();
  await app.pickFile(foyer.path('event.foyer'));
  await app.openSettings('Backups');
  await app.button('Save a backup').click();
  await expect(app.page.getByText('Saved event.foyer.')).toBeVisible();
  await app.button('Done').click();
  await checkInByName(app, 'ada');
  await expect(app.verdict).toContainText('Check-in no. 1');
  await app.close();

  writeFileSync(foyer.path('event/hub.db'), 'rubbish'.repeat(1_000));
  const again = await foyer.launch('--data-dir', foyer.path('event'));
  await expect(again.statusBar).toContainText('is damaged');
  await checkInByName(again, 'marsh');
  await again.pickFile(foyer.path('event.foyer'));
  await again.openSettings('Backups');
  await again.button('Restore a backup').click();
  await expect(again.statusBar).toContainText(/Online.*No changes waiting/);
  await again.close();

  writeFileSync(foyer.path('event/station.db'), 'rubbish'.repeat(1_000));
  const last = await foyer.launch('--data-dir', foyer.path('event'));
  await expect(last.page.getByRole('alert')).toContainText('station.db is damaged');
  await last.button('Set it aside, and open the event').click();
  await expect(last.button('Arrived 2')).toBeVisible();
});

test('the desk checks people in while a calendar that never ends is read', async ({ foyer }) => {
  const app = await foyer.desk();
  const entry = 'SUMMARY:Yoga\nDTSTART:20360104T070000Z\nRRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30';
  const calendar = `BEGIN:VCALENDAR\nBEGIN:VEVENT\n${entry}\nEND:VEVENT\nEND:VCALENDAR`;
  await app.pickFile(foyer.file('endless.ics', calendar));
  const reading = callFrom(app.page, 'programme.choose');
  await checkInByName(app, 'ada');
  await expect(app.verdict).toContainText('Welcome');
  expect(JSON.stringify(await reading)).toContain('stopped reading the calendar at “Yoga”');
});

test('the app clears the leftovers of an event that it does not open', async ({ foyer }) => {
  await (await foyer.desk()).close();
  const leftover = foyer.file('event/restoring-1.db');
  const app = await foyer.launch();
  await expect(app.button(/Try the demo/)).toBeVisible();
  await expect.poll(() => existsSync(leftover)).toBe(false);
});
