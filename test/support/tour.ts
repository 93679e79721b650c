import { expect } from '@playwright/test';
import { demoTicket } from '#shared/screens/demoTicket';
import { fixture } from './commandLine';
import type { App } from './electronApp';
import { sendKeys } from './keyboard';
import { playClassic } from './playGame';

type Visit = (screen: string) => Promise<void>;

async function atTheDesk({ page, search, button, verdict, statusBar }: App, visit: Visit) {
  await expect(button(/^All 1,2/)).toBeVisible();
  await visit('desk');
  await button(/^Not arrived/).click();
  await search.fill('zoe');
  await expect(page.locator('mark').first()).toBeVisible();
  await visit('search');
  await search.press('Enter');
  await expect(page.getByText('Which one?')).toBeVisible();
  await visit('which-one');
  await search.fill('');
  await page.getByLabel('Show one ticket type').selectOption('Speaker');
  await expect(page.getByRole('row').filter({ hasNotText: 'Speaker' })).toHaveCount(0);
  await page.getByRole('row').filter({ hasNotText: 'Pending' }).first().getByRole('button').click();
  await expect(verdict).toContainText('call the green room');
  await visit('alert-verdict');
  await page.getByLabel('Show one ticket type').selectOption('All types');
  await button(/^All/).click();
  await sendKeys(page, demoTicket.code);
  await expect(verdict).toContainText('Check-in no.');
  await visit('welcome-verdict');
  await button('Note').click();
  await page.getByLabel(/^About/).fill('Left an umbrella at the north door');
  await visit('note');
  await button('Save').click();
  await button('Look up').click();
  await sendKeys(page, demoTicket.code);
  await expect(verdict).toContainText('Nothing was recorded');
  await visit('look-up');
  await button('Undo').click();
  await button('In').click();
  await button(/^Pending/).click();
  await expect(page.getByRole('row').first()).toContainText('Pending');
  await button(/^Check in /)
    .first()
    .click();
  await expect(verdict).toContainText('Pending');
  await search.press('Shift+ArrowDown');
  await visit('pending-verdict');
  await search.press('Escape');
  await button('Erase…').click();
  await visit('erase');
  await button('Cancel').click();

  const known = await page.locator('[role=row] .name').nth(2).innerText();
  await button('Offline').click();
  await button('New attendee').click();
  await page.getByLabel('Name').fill(known);
  await expect(page.getByRole('dialog')).toContainText('Already on the list?');
  await visit('new-attendee');
  await page.getByLabel('Name').fill('Ottoline Example');
  await page.keyboard.press('Enter');
  await expect(statusBar).toContainText('2 changes are saved here');
  await visit('offline');
  await button('Refuse next write').click();
  await button('Review').click();
  await visit('attention');
  await button('Send again').click();
  await page.keyboard.press('Escape');
  await button('Keyboard shortcuts').click();
  await visit('shortcuts');
  await page.keyboard.press('Escape');
}

async function betweenTalks({ page, button }: App, visit: Visit) {
  await button('Rides').click();
  for (const [company, name, state] of [
    ['Corner Cabs', 'Kit Larkspur', 'Requested'],
    ['RediCab', 'Amara Okoro', 'Confirmation number'],
  ]) {
    await page.getByLabel(company!).check();
    await page.getByLabel('Passenger').fill(name!);
    if (company === 'RediCab') await visit('rides');
    await button('Book the ride').click();
    await expect(page.locator('.receipt')).toContainText(state!);
    if (company === 'RediCab') await visit('ride-booked');
    await button('Book another').click();
  }
  await button('Where to eat').click();
  await expect(page.getByRole('img', { name: /QR code/ })).toBeVisible();
  await visit('restaurants');

  await button('Game').click();
  await page.getByLabel('Initials of player 1').fill('ZB');
  await page.getByLabel('Initials of player 2').fill('KL');
  await button('Press Enter to play').click();
  await expect(page.locator('[data-phase=playing]')).toBeVisible();
  await playClassic(page);
  await expect(button('Play again')).toBeVisible();
  await visit('game-result');
  await button('New players').click();
  await button('Daily challenge').click();
  await button('Press Enter to play').click();
  await expect(page.locator('[data-phase=playing]')).toBeVisible();
  await visit('game-playing');
  await page.keyboard.press('Escape');
  await button('Classic').click();
  await visit('game');
  await button('Dashboard').click();
  await expect(page.getByRole('region', { name: 'Rides per company' })).toContainText('RediCab');
  await visit('dashboard');
}

async function inTheSettings(app: App, visit: Visit) {
  const { page, button } = app;
  await app.openSettings('This station');
  const pages = page.getByRole('navigation', { name: 'Settings' }).getByRole('button');
  for (const link of await pages.all()) {
    const name = (await link.innerText()).trim();
    await link.click();
    if (name === 'Stations') {
      await page.getByLabel('Let other stations join').click();
      await button('Make a join code').click();
      await expect(page.getByLabel('Join code', { exact: true })).toBeVisible();
    }
    if (name === 'Ready for doors?') await expect(button('Save a backup')).toBeVisible();
    if (name === 'Rides') await expect(button('Add a company')).toBeVisible();
    await visit(`settings-${name.toLowerCase().match(/\w+/g)!.join('-')}`);
  }
  await button('Programme').click();
  await button('Add a talk').click();
  await visit('talk');
  await page.keyboard.press('Escape');
  await button('Rides').click();
  await button('Edit').nth(1).click();
  await visit('company');
  await page.keyboard.press('Escape');
  await button('Attendees').click();
  await app.pickFile(fixture('imports/eventbrite.csv'));
  await button('Choose a file').click();
  await expect(button('Import 4 attendees')).toBeEnabled();
  await visit('import');
  await page.keyboard.press('Escape');
  await button('Connect a shop or sheet').click();
  await expect(page.getByLabel('API key')).toBeVisible();
  await visit('connect-source');
  await page.keyboard.press('Escape');
}

async function atSelfService({ page, button }: App, visit: Visit) {
  await button('This station').click();
  await button('Self-service').click();
  await page.getByLabel('Print a badge at each first check-in').check();
  await button('Done').click();
  await expect(button('Airport ride')).toBeVisible();
  await visit('self-service');
  for (const [way, screen] of [
    ['Type e-mail or code', 'type'],
    ['Airport ride', 'ride'],
  ]) {
    await button(way!).click();
    await visit(`self-service-${screen}`);
    await button('Back').click();
  }
  await sendKeys(page, 'NOBODY-0001');
  await expect(page.getByRole('alert')).toContainText('Please see the desk');
  await visit('self-service-see-desk');
  await sendKeys(page, demoTicket.code);
  await expect(button('Change the name')).toBeVisible();
  await visit('self-service-welcome');
  await sendKeys(page, 'NOBODY-0002');
  await button('Done').click();
  await button('Register now').click();
  await page.getByLabel('Your name').fill('Maëlle Example');
  await visit('self-service-register');
  await button('Register now').click();
  await expect(page.getByRole('alert')).toContainText('Maëlle');
  await visit('self-service-greeting');
}

/** Walks from the welcome screen through the whole demo, and calls back on each screen. */
export async function tour(app: App, visit: Visit) {
  const { page, button } = app;
  await expect(button(/Try the demo/)).toBeVisible();
  await visit('welcome');
  for (const dialog of ['Start', 'Join']) {
    await button(new RegExp(`^${dialog} an event`)).click();
    await visit(dialog.toLowerCase());
    await page.keyboard.press('Escape');
  }
  await button(/Try the demo/).click();
  for (const part of [atTheDesk, betweenTalks, inTheSettings, atSelfService])
    await part(app, visit);
}
