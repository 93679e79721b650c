import { readFileSync } from 'node:fs';
import { fixture } from '../support/commandLine';
import { callFrom } from '../support/electronApp';
import { listWithColumns as list } from '../support/guestList';
import { sendKeys } from '../support/keyboard';
import { readPdf } from '../support/readPdf';
import { expect, test } from './fixtures';

test('an event of several days: welcome back, talks as rooms, moved dates, any day’s figures, and paper', async ({
  foyer,
}) => {
  const app = await foyer.launch();
  const { page, button, verdict } = app;
  await app.pickFile(foyer.file('guests.csv', list));
  await button(/Start an event/).click();
  await page.getByLabel('Name of the event').fill('Example Conf');
  await page.getByLabel('First day').fill('2036-05-04');
  await page.getByLabel('Last day').fill('2036-05-05');
  await page.getByLabel('Time zone').fill('Europe/Berlin');
  await button('Import a list').click();
  await button('Import 6 attendees').click();
  await expect(button('All 6')).toBeVisible();
  await sendKeys(page, 'AQ-1003');
  await expect(verdict).toContainText('Welcome back');
  for (const tab of ['Rides', 'Where to eat']) await expect(button(tab)).toBeHidden();

  await app.openSettings('Programme');
  await app.pickFile(fixture('programme.ics'));
  await button('Import a calendar file').click();
  await expect(page.getByText('3 talks imported. 2 cancelled')).toBeVisible();
  for (const [at, title] of ['Opening', '提灯の作り方'].entries()) {
    await button(`Make a list of “${title}”`).click();
    await expect(page.getByText('Has a list')).toHaveCount(at + 1);
  }
  await button('Event').click();
  await page.getByLabel('First day').fill('2036-05-11');
  await page.getByLabel('Last day').fill('2036-05-12');
  await button('Save').click();
  await button('Move them too').click();
  await expect(button('Move them too')).toBeHidden();
  await button('Check-in lists').click();
  await expect(page.getByRole('row', { name: /^Opening/ })).toContainText('11 May, 8:45');
  await button('Done').click();

  for (const room of ['Opening', '提灯の作り方']) {
    await page.getByLabel('Check-in list').selectOption({ label: room });
    await expect(button('Arrived 0')).toBeVisible();
    await sendKeys(page, '48201937');
    await button('Admit anyway').click();
    await expect(verdict).toContainText('Admitted');
  }
  await button('Game').click();
  await expect(page.getByText(/Opening/)).toBeVisible();
  await button('Dashboard').click();
  await expect(page.getByRole('region', { name: 'Inside now' })).toContainText(
    /Opening\s*0.*提灯の作り方\s*1/s,
  );
  await expect(page.getByRole('region', { name: 'Rides per company' })).toBeHidden();
  await page.getByLabel('Day').selectOption({ index: 1 });
  await expect(page.getByRole('main')).toContainText(/Arrived\s*1.*Did not come\s*4/s);
  await page.getByLabel('Day').selectOption('All days');
  await expect(page.getByRole('img', { name: /^2 arrivals/ })).toBeVisible();
  await page.getByLabel('Check-in list').selectOption({ label: 'Opening' });
  await expect(page.getByRole('region', { name: 'By ticket type' })).toContainText(
    /General\s*1 \/ 4/,
  );

  await app.openSettings('Attendees');
  await app.pickFile(foyer.path('attendance.csv'));
  await button('Save as CSV').click();
  await expect(page.getByText('Saved attendance.csv.')).toBeVisible();
  expect(readFileSync(foyer.path('attendance.csv'), 'utf8')).toMatch(
    /^Opening,.*Jon Smith.*,attended,2\S+,2\S+,Main desk/m,
  );
  await app.pickFile(foyer.path('paper.pdf'));
  await button('Save the paper list').click();
  await expect(page.getByText('Saved paper.pdf.')).toBeVisible();
  const [sheet] = await readPdf(readFileSync(foyer.path('paper.pdf')));
  expect(sheet!.text).toMatch(/✓AdaQuill.*BoMarsh.*EdLopesCANCELLED.*JonSmith/);

  await button('Ready for doors?').click();
  await expect(page.getByRole('main')).toContainText(
    /6 tickets.*It read a code.*Nothing has been printed.*no desk stands in.*Europe\/Berlin/s,
  );
  await button('Save a backup').click();
  await app.pickFile(foyer.path('stick.foyer'));
  await button('Save a backup').click();
  await expect(page.getByText('Saved stick.foyer.')).toBeVisible();
  await button('Ready for doors?').click();
  await expect(page.getByRole('main')).toContainText('One was saved by hand just now');
  await button('Set up the printer').click();
  await expect(button('Print a test label')).toBeInViewport();
});

test('the organiser’s own badge is printed, and self-service corrects a name, admits an order and asks for consent', async ({
  foyer,
}) => {
  const app = await foyer.desk(list);
  const { page, button } = app;
  async function jonsBadge() {
    await button('Save').click();
    await app.pickFile(foyer.path('badges.pdf'));
    await callFrom(page, 'print.toPdf', { people: null, order: null, sheet: null });
    const pages = await readPdf(readFileSync(foyer.path('badges.pdf')));
    return pages.find(({ codes }) => codes.includes('48201937'))!;
  }
  await app.openSettings('Badges');
  await page.getByLabel('Line 1').selectOption({ label: 'Pronouns' });
  await page.getByLabel('First name large').check();
  await page.getByLabel('Fold over').check();
  await page.locator('[name=background]').setInputFiles(fixture('../../renderer/public/icon.png'));
  await expect(button('Remove the background')).toBeVisible();
  const folded = await jonsBadge();
  expect([Math.round(folded.height), folded.codes.length]).toEqual([152, 2]);
  expect(folded.text).toMatch(/Untitledevent.*JonSmith.*he\/him/);
  await page.getByLabel('Text only').check();
  expect((await jonsBadge()).text).not.toMatch(/Untitled|Fernlight/);

  await button('Walk-ins').click();
  await page.getByLabel('Let people register themselves').check();
  await page.getByLabel('Let people check in by typing').uncheck();
  await page.getByLabel('Consent text').fill('I may be photographed.');
  await button('Save').click();

  await button('This station').click();
  await page.getByLabel('Print a badge at each first check-in').check();
  await button('Self-service').click();
  await button('Done').click();
  await expect(button('Type your code')).toBeVisible();
  await sendKeys(page, '48201937');
  await button('Change the name').click();
  await page.getByLabel('The name on your badge').fill('Jonny Smith');
  await button('Print my badge').click();
  await expect(page.getByRole('alert')).toContainText('Welcome, Jonny Smith');
  await button('One more on my order').click();
  await page.getByLabel('Bo Marsh').check();
  await button('Check in 1 person').click();
  await expect(page.getByRole('alert')).toContainText('Welcome, Bo Marsh');
  await button('Done').click();
  await button('Register now').click();
  await page.getByLabel('Your name').fill('Gus Example');
  await page.getByLabel('I may be photographed.').check();
  await button('Register now').click();
  await expect(page.getByRole('alert')).toContainText('Welcome, Gus Example');
  expect(
    (await foyer.exported(foyer.path('event'))).filter(({ checkedIn }) => checkedIn),
  ).toMatchObject([
    { preferredName: 'Jonny Smith' },
    { name: 'Ada Quill' },
    { name: 'Bo Marsh' },

    { extras: { 'Consent text': 'I may be photographed.' } },
  ]);
});
