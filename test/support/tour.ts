import { expect as baseExpect } from '@playwright/test';
import type { Language } from '#shared/messages/languages';
import { demoTicket } from '#shared/screens/demoTicket';
import { fixture } from './commandLine';
import type { App } from './electronApp';
import { sendKeys } from './keyboard';
import { playClassic } from './playGame';
import { wordsOf } from './words';

// Screenshots are taken outside the test runner, whose time-out does not apply there.
const expect = baseExpect.configure({ timeout: 30_000 });

type Visit = (screen: string) => Promise<void>;

/** Finds what is on the screen by the keys of its messages, so that the tour runs in any language. */
function guideFor(app: App, language: Language) {
  const { page } = app;
  const words = wordsOf(language);
  const button = (key: string, params?: object) =>
    page.getByRole('button', { name: words.whole(key, params) });
  return {
    ...app,
    words,
    button,
    click: (key: string) => button(key).click(),
    /** For a button that also has a count or a hint. */
    clickStarting: (key: string) =>
      page
        .getByRole('button', { name: words.starting(key) })
        .first()
        .click(),
    field: (key: string, params?: object) => page.getByLabel(words.starting(key, params)),
    search: page.getByRole('combobox', { name: words.whole('registrar.search.label') }),
  };
}

type Guide = ReturnType<typeof guideFor>;

async function atTheDesk(guide: Guide, visit: Visit) {
  const { page, search, verdict, statusBar, words, click, clickStarting, field } = guide;
  const rows = page.getByRole('row');
  await expect(page.getByRole('button', { name: /\s1\D?2\d\d$/ }).first()).toBeVisible();
  await visit('desk');
  await clickStarting('registrar.filter.not-arrived');
  await search.fill('zoe');
  await expect(page.locator('mark').first()).toBeVisible();
  await visit('search');
  await search.press('Enter');
  await expect(page.getByText(words.within('registrar.doubt.which'))).toBeVisible();
  await visit('which-one');
  await click('registrar.details.more');
  await visit('more-actions');
  await click('registrar.merge.open');
  await expect(page.getByRole('dialog').locator('.found button').first()).toBeVisible();
  await visit('merge-search');
  await page.getByRole('dialog').locator('.found button').first().click();
  await visit('merge');
  await click('common.cancel');
  await search.fill('');
  await field('registrar.filter.type').selectOption('Speaker');
  await expect(rows.filter({ hasNotText: 'Speaker' })).toHaveCount(0);
  await rows
    .filter({ hasNotText: words.within('status.pending') })
    .first()
    .getByRole('button')
    .click();
  await expect(verdict).toContainText('call the green room');
  await visit('alert-verdict');
  await field('registrar.filter.type').selectOption({ index: 0 });
  await clickStarting('registrar.filter.all');
  await sendKeys(page, demoTicket.code);
  await expect(verdict).toContainText(words.within('registrar.checkInNumber'));
  await visit('welcome-verdict');
  await click('wristbands.give');
  await visit('wristband');
  await sendKeys(page, 'WB-000123');
  await expect(page.getByRole('dialog')).toBeHidden();
  await click('registrar.details.more');
  await click('badges.openReplace');
  await visit('replace-badge');
  await click('common.cancel');
  await click('registrar.details.more');
  await click('registrar.note.add');
  await page.getByRole('dialog').getByRole('textbox').fill('Left an umbrella at the north door');
  await visit('note');
  await click('common.save');
  await click('registrar.direction.look-up');
  await sendKeys(page, demoTicket.code);
  await expect(verdict).toContainText(words.within('registrar.verdict.lookedUp'));
  await visit('look-up');
  await page
    .getByRole('complementary')
    .getByRole('button', { name: words.whole('common.undo') })
    .click();
  await click('registrar.direction.in');
  await clickStarting('registrar.filter.pending');
  await expect(rows.first()).toContainText(words.within('status.pending'));
  await rows.first().getByRole('button').click();
  await expect(verdict).toContainText(words.within('registrar.verdict.pending'));
  await search.press('Shift+ArrowDown');
  await visit('pending-verdict');
  await search.press('Escape');
  await click('payments.paidHere');
  await page.getByRole('dialog').getByRole('textbox').fill('120');
  await visit('paid-here');
  await field('registrar.new.checkIn').uncheck();
  await click('payments.record');
  await click('payments.cashBox');
  await expect(page.getByRole('dialog').getByRole('table')).toBeVisible();
  await visit('cash-box');
  await page.keyboard.press('Escape');
  await click('registrar.details.more');
  await click('registrar.details.erase');
  await visit('erase');
  await click('common.cancel');

  await click('common.edit');
  await visit('edit');
  await click('common.cancel');
  await click('registrar.filter.more');
  await field('people.filterBy').selectOption('Dietary needs');
  await page.getByRole('combobox', { name: 'Dietary needs' }).selectOption(':vegan');
  await visit('filters');
  await page.locator('button.all').click();
  await visit('change-several');
  await click('common.cancel');
  await click('registrar.filter.more');

  const known = await page.locator('[role=row] .name').nth(2).innerText();
  await click('app.network.offline');
  await click('registrar.new.title');
  const name = page.getByRole('dialog').getByLabel(words.whole('field.name'));
  await name.fill(known);
  await expect(page.getByRole('dialog')).toContainText(
    words.within('registrar.new.possibleDuplicates'),
  );
  await visit('new-attendee');
  await name.fill('Ottoline Example');
  await page.keyboard.press('Enter');
  await expect(statusBar).toContainText(words.within('app.waiting.queued', { count: 2 }));
  await visit('offline');
  await click('app.network.refuse-next');
  await click('registrar.review');
  await visit('attention');
  await click('attention.resend');
  await page.keyboard.press('Escape');
  await click('registrar.shortcuts.title');
  await visit('shortcuts');
  await page.keyboard.press('Escape');
}

/** Hand-outs, a day ticket, a workshop that needs a booking, and who is inside. */
async function atOtherDoors(guide: Guide, visit: Visit) {
  const { page, search, verdict, words, click, clickStarting, field } = guide;
  const admitFirst = async (type: string) => {
    await field('registrar.filter.type').selectOption(type);
    await expect(page.getByRole('row').filter({ hasNotText: type })).toHaveCount(0);
    const valid = page.getByRole('row').filter({ hasNot: page.locator('.tag') });
    await valid.first().getByRole('button').click();
  };
  await clickStarting('registrar.filter.all');
  await admitFirst('Day 3 pass');
  await expect(verdict).toContainText(words.within('registrar.verdict.onlyOn'));
  await visit('day-ticket');
  await field('registrar.door.list').selectOption('T-shirt');
  await admitFirst('Student');
  await expect(verdict).toContainText(words.within('registrar.verdict.handOut'));
  await visit('hand-out');
  await field('registrar.door.list').selectOption('Glow ink');
  await admitFirst('Sponsor');
  await expect(verdict).toContainText(words.within('registrar.verdict.notBooked'));
  await visit('not-booked');
  await click('registrar.verdict.book');
  await expect(verdict).toContainText(words.within('registrar.verdict.welcome'));
  await field('registrar.filter.type').selectOption({ index: 0 });
  await search.press('Escape');
  await search.press('Alt+6');
  await expect(guide.button('inside.saveRoll')).toBeVisible();
  await visit('inside');
  await clickStarting('registrar.filter.all');
  await field('registrar.door.list').selectOption({ index: 0 });
}

async function betweenTalks({ page, words, button, click, field }: Guide, visit: Visit) {
  await click('registrar.tab.rides');
  for (const [company, name, state] of [
    ['Corner Cabs', 'Kit Larkspur', 'rides.state.requested'],
    ['RediCab', 'Amara Okoro', 'rides.confirmation'],
  ] as const) {
    await page.getByLabel(company).check();
    await field('rides.passenger').fill(name);
    if (company === 'RediCab') await visit('rides');
    await click('rides.book');
    await expect(page.locator('.receipt')).toContainText(words.within(state));
    if (company === 'RediCab') await visit('ride-booked');
    await click('rides.another');
  }
  await click('registrar.tab.dining');
  await expect(page.getByRole('img', { name: words.whole('dining.mapCode') })).toBeVisible();
  await visit('restaurants');

  await click('registrar.tab.game');
  await field('game.initials', { player: 1 }).fill('ZB');
  await field('game.initials', { player: 2 }).fill('KL');
  await click('game.start');
  await expect(page.locator('[data-phase=playing]')).toBeVisible();
  await playClassic(page);
  await expect(button('game.again')).toBeVisible();
  await visit('game-result');
  await click('game.newPlayers');
  await click('game.board.daily');
  await click('game.start');
  await expect(page.locator('[data-phase=playing]')).toBeVisible();
  await visit('game-playing');
  await page.keyboard.press('Escape');
  await click('game.practice.start');
  await expect(page.locator('[data-phase=playing]')).toBeVisible();
  for (const key of ['KeyW', 'ArrowUp']) await page.keyboard.press(key, { delay: 60 });
  await expect(button('game.practice.together')).toBeVisible();
  await visit('game-practice');
  await page.keyboard.press('Escape');
  await field('game.initials', { player: 1 }).click();
  await visit('game-initials');
  await click('selfService.done');
  await click('game.board.classic');
  await visit('game');
  await click('registrar.tab.dashboard');
  await expect(page.getByRole('region', { name: words.whole('dashboard.rides') })).toContainText(
    'RediCab',
  );
  await visit('dashboard');
}

async function inTheSettings(guide: Guide, visit: Visit) {
  const { page, words, button, click, clickStarting, field, pickFile } = guide;
  await click('app.settings');
  const links = page
    .getByRole('navigation', { name: words.whole('settings.title') })
    .getByRole('button');
  const open = (name: string) =>
    links.filter({ hasText: words.whole(`settings.page.${name}`) }).click();
  await expect(links.first()).toBeVisible();
  for (const link of await links.all()) {
    const name = words.keyOf(await link.innerText(), 'settings.page.');
    await link.click();
    if (name === 'stations') {
      await field('settings.stations.share').click();
      await click('settings.stations.invite');
      await expect(page.getByLabel(words.whole('settings.stations.code'))).toBeVisible();
    }
    if (name === 'ready') await expect(button('settings.ready.backup.fix')).toBeVisible();
    if (name === 'rides') await expect(button('settings.rides.add')).toBeVisible();
    await visit(`settings-${name}`);
  }
  await open('lists');
  await click('settings.lists.fromValues');
  await expect(page.getByRole('dialog')).toContainText('Glow ink');
  await visit('lists-from-values');
  await page.keyboard.press('Escape');
  await clickStarting('settings.days.title');
  await visit('day-tickets');
  await clickStarting('feature.handOuts');
  await visit('hand-outs');
  await page
    .getByRole('row')
    .filter({ hasText: 'T-shirt' })
    .getByRole('button', { name: words.whole('settings.lists.edit') })
    .click();
  await expect(page.getByRole('dialog')).toContainText('XXL');
  await visit('list-form');
  await page.keyboard.press('Escape');
  await open('event');
  await field('setup.venue').fill('Elsewhere');
  await open('programme');
  await visit('unsaved');
  await click('common.discard');
  await click('settings.programme.add');
  await visit('talk');
  await page.keyboard.press('Escape');
  await open('rides');
  await button('common.edit').nth(1).click();
  await visit('company');
  await page.keyboard.press('Escape');
  await open('attendees');
  await pickFile(fixture('imports/eventbrite.csv'));
  await click('settings.attendees.choose');
  await expect(button('importing.apply', { count: 4 })).toBeEnabled();
  await visit('import');
  await page.keyboard.press('Escape');
  await click('sources.connect');
  await expect(field('sources.key')).toBeVisible();
  await visit('connect-source');
  await page.keyboard.press('Escape');
  await open('station');
}

async function atSelfService({ page, words, button, click, field }: Guide, visit: Visit) {
  await click('role.self-service');
  await field('settings.station.printOnCheckIn').check();
  await click('settings.done');
  await expect(button('selfService.ride')).toBeVisible();
  await visit('self-service');
  for (const way of ['type', 'ride']) {
    await click(`selfService.${way}`);
    await visit(`self-service-${way}`);
    await click('common.back');
  }
  await click('selfService.ride');
  await sendKeys(page, demoTicket.code);
  await page.getByLabel('RediCab').check();
  await visit('self-service-ride-form');
  await click('rides.book');
  await expect(page.locator('.receipt')).toContainText(words.within('rides.confirmation'));
  await visit('self-service-ride-booked');
  await click('rides.cancelRide');
  await visit('self-service-ride-cancel');
  await click('rides.kiosk.keep');
  await click('rides.done');
  await expect(button('selfService.ride')).toBeVisible();
  await sendKeys(page, 'NOBODY-0001');
  await expect(page.getByRole('alert')).toContainText(words.within('selfService.seeDesk'));
  await visit('self-service-see-desk');
  await sendKeys(page, demoTicket.code);
  await expect(button('selfService.changeName')).toBeVisible();
  await visit('self-service-welcome');
  await sendKeys(page, 'NOBODY-0002');
  await click('selfService.done');
  await click('selfService.register');
  await field('selfService.name').fill('Maëlle Example');
  await visit('self-service-register');
  await click('selfService.register');
  await expect(page.getByRole('alert')).toContainText('Maëlle');
  await visit('self-service-greeting');
}

/** Walks from the welcome screen through the whole demo, and calls back on each screen. */
export async function tour(app: App, visit: Visit, language: Language = 'en') {
  const guide = guideFor(app, language);
  const { page, clickStarting } = guide;
  await expect(page.getByText(guide.words.whole('setup.demo'))).toBeVisible();
  await visit('welcome');
  for (const dialog of ['start', 'join']) {
    await clickStarting(`setup.${dialog}`);
    await visit(dialog);
    await page.keyboard.press('Escape');
  }
  await clickStarting('setup.demo');
  for (const part of [atTheDesk, atOtherDoors, betweenTalks, inTheSettings, atSelfService])
    await part(guide, visit);
}
