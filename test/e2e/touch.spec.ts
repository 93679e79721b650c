import type { Page } from '@playwright/test';
import { languageNames } from '#shared/messages/languages';
import { demoTicket } from '#shared/screens/demoTicket';
import { callFrom } from '../support/electronApp';
import { fingerOn } from '../support/finger';
import { sendKeys } from '../support/keyboard';
import { playClassic } from '../support/playGame';
import { clippedText } from '../support/screenFaults';
import { wordsOf } from '../support/words';
import { expect, test } from './fixtures';

const visitors = [
  { language: 'de', size: { width: 800, height: 1280 }, name: 'jörg', initials: 'ÖZ' },
  { language: 'ar', size: { width: 1080, height: 1920 }, name: 'ليلى', initials: 'لم' },
] as const;

async function visitorAt(page: Page, visitor: (typeof visitors)[number]) {
  const { language, size } = visitor;
  const finger = await fingerOn(page, size);
  const words = wordsOf(language);
  const button = (key: string) => page.getByRole('button', { name: words.whole(key) });
  return {
    ...{ ...visitor, ...finger, page, words, button },
    press: (key: string) => finger.tap(button(key)),
    async pickLanguage() {
      await finger.tap(page.getByRole('button', { name: languageNames[language] }));
      await expect(page.locator('html')).toHaveAttribute('lang', language);
    },
    /** Expects a message, on a screen where no text is cut off. */
    async sees(key: string, params?: object) {
      await expect(page.getByText(words.within(key, params)).first()).toBeVisible();
      expect(await clippedText(page, /\p{L}/u), key).toEqual([]);
    },
    hasLeft: () => expect(page.locator('html')).toHaveAttribute('lang', 'en'),
  };
}
type Visitor = Awaited<ReturnType<typeof visitorAt>>;

async function checksIn({ page, tap, type, press, sees, words, ...visitor }: Visitor) {
  await visitor.pickLanguage();
  await sees('selfService.scan');
  await expect(visitor.button('app.settings')).toBeInViewport({ ratio: 1 });
  await press('selfService.type');
  await type([...demoTicket.code.toLowerCase(), 'x']);
  await press('selfService.checkIn');
  await sees('selfService.tryAgain');
  await press('selfService.keyboard.erase');
  await press('selfService.checkIn');
  await sees('selfService.noBadge');
  await press('selfService.done');
  await visitor.hasLeft();

  await visitor.pickLanguage();
  await press('selfService.register');
  await press('selfService.keyboard.space');
  await press('selfService.register');
  await sees('selfService.nameMissing');
  await type(visitor.name);
  await tap(page.getByLabel(words.whole('selfService.email')));
  await type('nope');
  await press('selfService.register');
  await sees('form.consent');
  await tap(page.locator('label', { hasText: 'house rules' }));
  await press('selfService.register');
  await sees('selfService.notAnAddress');
  await type(['@', 'x', '.com']);
  await callFrom(page, 'demo.setNetwork', 'refuse-next');
  await press('selfService.register');
  await sees('selfService.refused');
  await expect(page.getByRole('contentinfo')).toContainText(
    words.within('app.refused', { count: 1 }),
  );
  await press('selfService.done');
}

async function booksRides({ page, tap, type, press, sees, words, ...visitor }: Visitor) {
  const choices = (key: string) =>
    page.getByRole('group', { name: words.whole(key) }).getByRole('button');
  const receipt = page.locator('.receipt');
  async function open() {
    await visitor.hasLeft();
    await visitor.pickLanguage();
    await press('selfService.ride');
    await sees('rides.kiosk.scanHint');
  }
  async function choose(hour: number) {
    await tap(page.locator('label', { hasText: 'Blue Meridian' }));
    await tap(choices('rides.day').nth(2));
    await tap(choices('rides.hour').nth(hour));
    await tap(choices('rides.time').nth(2));
  }

  await open();
  await press('common.back');
  await press('selfService.ride');
  await sendKeys(page, demoTicket.code);
  await press('rides.book');
  await sees('problem.ride.noCompany');
  await choose(9);
  await press('rides.book');
  await sees('rides.confirmation');
  await expect(receipt).toContainText(/9:30/);
  await press('rides.done');

  await open();
  await sendKeys(page, demoTicket.code);
  await press('rides.change');
  await choose(11);
  await sees('rides.willBeTold');
  await press('rides.saveChange');
  await expect(receipt).toContainText(/BM\d+.*11:30/s);
  await press('rides.cancelRide');
  await sees('rides.kiosk.cancelQuestion');
  await press('rides.cancelRide');
  await sees('rides.cancellation.told');
  await press('rides.done');

  const confirmations = new Set<string>();
  for (const isNamesake of [false, true]) {
    await open();
    await press('rides.kiosk.noTicket');
    await type(visitor.name);
    await press('rides.kiosk.next');
    await choose(9);
    if (!isNamesake) {
      await callFrom(page, 'demo.setNetwork', 'refuse-next');
      await press('rides.book');
      await sees('rides.kiosk.refused');
    }
    await press('rides.book');
    if (isNamesake) {
      await sees('rides.repeat.question');
      await press('rides.repeat.another');
    }
    confirmations.add(await page.locator('.confirmation').innerText());
    await press('rides.done');
  }
  expect(confirmations.size).toBe(2);
  await visitor.hasLeft();
}

async function plays({ page, tap, type, press, sees, words, ...visitor }: Visitor) {
  const pad = (code: string) => tap(page.locator(`[data-game-key="${code.at(-1)}"]`));
  const isPlaying = () => expect(page.locator('[data-phase=playing]')).toBeVisible();
  const initials = page.getByRole('textbox').first();
  await visitor.pickLanguage();
  await sees('game.title');
  const board = await page.locator('svg .paths').boundingBox();
  expect(board!.width).toBeGreaterThan(visitor.size.width / 2);

  await tap(initials);
  await type(visitor.initials);
  await sees('selfService.done');
  await press('selfService.done');
  await expect(initials).toHaveValue(visitor.initials);
  await press('game.startByTouch');
  await isPlaying();
  await playClassic(page, pad);
  await sees('game.again');
  await press('game.newPlayers');
  await visitor.hasLeft();
  await expect(initials).toHaveValue('');

  await visitor.pickLanguage();
  await sees('game.replay');
  await expect(page.locator('.caption')).toContainText(visitor.initials);
  await expect(page.locator('svg .bot')).not.toHaveCount(5);

  await press('game.practice.start');
  await isPlaying();
  await pad('7');
  await sees('game.practice.partner');
  await playClassic(page, pad, [1]);
  await sees('game.practice.result');
  await expect(page.getByRole('main').getByRole('listitem')).toHaveCount(1);
  await press('game.practice.again');
  await isPlaying();
  for (const key of '27') await pad(key);
  await sees('game.practice.offer');
  await press('game.practice.together');
  await expect(page.getByRole('timer')).toBeVisible();
  await isPlaying();
  await playClassic(page, pad);
  const gaps = [words.within('game.ahead'), words.within('game.behind', { rank: 1 })];
  await expect(page.locator('.gap')).toHaveText(
    new RegExp(gaps.map(({ source }) => source).join('|')),
  );
  await sees('game.newPlayers');
}

for (const visitor of visitors) {
  test(`in ${visitor.language}, one finger does every job at a screen that stands upright`, async ({
    foyer,
  }) => {
    const { page, statusBar } = await foyer.launch('--demo');
    await expect(statusBar).toContainText('Online');
    async function asStaff(calls: [string, unknown][]) {
      await callFrom(page, 'lock.enter', { pin: '' });
      for (const [name, input] of calls)
        expect(await callFrom(page, name, input)).not.toHaveProperty('problem');
      await callFrom(page, 'lock.leave');
    }
    const save = (section: string, value: unknown): [string, unknown] => [
      'settings.save',
      { section, value },
    ];
    await asStaff([
      save('languages', { event: 'en', sortBy: 'first', offered: ['de', 'ar'] }),
      save('registration', { questions: [], consent: 'I agree to the house rules.' }),
      ['preferences.set', { mode: 'self-service' }],
    ]);
    const stranger = await visitorAt(page, visitor);
    await checksIn(stranger);
    await booksRides(stranger);
    // Without the demo's own scores, the stranger's game is the day's best however slow it is.
    await asStaff([['preferences.set', { mode: 'game' }]]);
    for (let best; (best = (await callFrom(page, 'game.best', 'classic')).value);)
      await asStaff([['game.removeScore', best.id]]);
    await plays(stranger);
  });
}
