import { readFileSync } from 'node:fs';
import { languageNames, languages } from '#shared/messages/languages';
import { callFrom } from '../support/electronApp';
import { sendKeys } from '../support/keyboard';
import { readPdf } from '../support/readPdf';
import { wordsOf } from '../support/words';
import { expect, test } from './fixtures';

const [de, fr, ja, ar] = (['de', 'fr', 'ja', 'ar'] as const).map(wordsOf);

test('a station follows its system, changes at once, remembers, and reads the hub in its own language', async ({
  foyer,
}) => {
  foyer.env.LANGUAGE = 'nl_BE:fr_BE';
  const welcome = await foyer.launch('--data-dir', foyer.path('event'));
  const picker = welcome.page.getByRole('combobox');
  await expect(welcome.page.getByText(fr.whole('setup.demo'))).toBeVisible();
  await picker.selectOption(languageNames.ja);
  await expect(welcome.page.getByText(ja.whole('setup.demo'))).toBeVisible();
  await welcome.close();

  const app = await foyer.launch('--data-dir', await foyer.event());
  const { page } = app;
  await expect(app.statusBar).toContainText(ja.within('app.state.online'));
  await expect(page.getByText(ja.whole('common.mainEntrance'))).toBeVisible();
  await sendKeys(page, 'BO-10002');
  await expect(app.verdict).toContainText(ja.within('registrar.verdict.welcome'));
  await page.getByRole('button', { name: ja.whole('app.settings') }).click();
  await page.getByRole('button', { name: ja.whole('settings.page.attendees') }).click();
  await app.pickFile(foyer.file('odd.csv', 'Name,Status\nAda,Blorp\n'));
  await page.getByRole('button', { name: ja.whole('settings.attendees.choose') }).click();
  await expect(page.getByRole('dialog')).toContainText(ja.within('import.question.statusWord'));
  await callFrom(page, 'preferences.setLanguage', 'de');
  await expect(page.getByRole('dialog')).toContainText(de.within('import.question.statusWord'));

  // The sheet is in the station's language, and in each has one page for desks and one for phones.
  for (const language of languages) {
    await callFrom(page, 'preferences.setLanguage', language);
    await app.pickFile(foyer.path(`${language}.pdf`));
    await callFrom(page, 'print.volunteerSheet', { sheet: 'Letter' });
    const pages = await readPdf(readFileSync(foyer.path(`${language}.pdf`)));
    expect(
      pages.map(({ runsOffThePage }) => runsOffThePage),
      language,
    ).toEqual([false, false]);
    expect(pages[0]!.text.includes('Unknownticket'), language).toBe(language === 'en');
    expect(pages[1]!.text.split('Withaphone'), language).toHaveLength(language === 'en' ? 3 : 1);
  }
  expect((await foyer.attempt('--language', 'tlh')).stderr).toContain('Choose from en, de');
});

test('an attendee picks a language and a keyboard, and the screen forgets them when they have gone', async ({
  foyer,
}) => {
  const app = await foyer.launch(
    '--data-dir',
    await foyer.event(),
    '--language=de',
    '--mode=self-service',
  );
  const { page, button } = app;
  const keyboard = page.getByRole('group').filter({ has: button('1') });
  const open = (words, key: string) => page.getByRole('button', { name: words.whole(key) }).click();
  await expect(page.getByText(de.whole('selfService.scan'))).toBeVisible();
  await expect(button('Deutsch')).toBeHidden();
  await callFrom(page, 'lock.enter', { pin: '' });
  await callFrom(page, 'settings.save', { section: 'selfService', value: { walkIns: true } });
  await callFrom(page, 'settings.save', {
    section: 'languages',
    value: { event: 'ar', sortBy: 'first', offered: ['fr', 'ar'] },
  });
  await app.pickFile(foyer.path('badges.pdf'));
  await expect
    .poll(() => callFrom(page, 'print.toPdf', { people: null, order: null, sheet: null }))
    .toEqual({ value: 'badges.pdf' });
  const printPage = await app.electron.evaluate(({ webContents }) =>
    webContents
      .getAllWebContents()
      .find((each) => each.getURL().includes('print'))!
      .executeJavaScript('document.documentElement.lang'),
  );
  expect(printPage).toBe('ar');
  await page.clock.install();
  await callFrom(page, 'lock.leave');

  await open(de, 'selfService.register');
  await expect(keyboard).toContainText(/q\s*w\s*e\s*r\s*t\s*z/);
  await button('QWERTZ').click();
  await expect(keyboard).toContainText(/a\s*z\s*e\s*r\s*t\s*y/);
  await open(de, 'common.back');
  await button('العربية').click();
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await open(ar, 'selfService.register');
  for (const key of 'ليلى') await button(key).click();
  await page.getByLabel(ar.whole('selfService.email')).click();
  for (const key of ['l', '@', 'x', '.com']) await button(key).click();
  expect(
    await page.getByRole('textbox').evaluateAll((fields) => fields.map(({ value }) => value)),
  ).toEqual(['ليلى', 'l@x.com', '']);

  await page.clock.fastForward(60_000);
  await expect(page.getByText(de.whole('selfService.scan'))).toBeVisible();

  await callFrom(page, 'lock.enter', { pin: '' });
  await callFrom(page, 'preferences.set', { mode: 'game' });
  await callFrom(page, 'lock.leave');
  await expect(page.locator('.pad')).toHaveCount(2);
  await button('العربية').click();
  await expect(page.getByText(ar.whole('game.title'))).toBeVisible();
  const lefts = await page
    .locator('[data-game-key]')
    .evaluateAll((keys) => keys.map((key) => key.getBoundingClientRect().left));
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  await page.clock.fastForward(60_000);
  await expect(page.getByText(de.whole('game.title'))).toBeVisible();
});
