import { readFileSync } from 'node:fs';
import { badgeLayouts, badgeSizes, defaultBadgeDesign } from '#shared/badges/badgeDesign';
import { callFrom } from '../support/electronApp';
import { sendKeys } from '../support/keyboard';
import { readPdf } from '../support/readPdf';
import { checkInByName, expect, test } from './fixtures';

const longName = 'Wolfeschlegelsteinhausenbergerdorff-Featherstonehaugh de la Santísima Trinidad';
const names = ['Zoé Łucja Nguyễn', longName, '王小明', 'ليلى حداد', 'สมชาย ใจดี', '<b>Bold</b>'];
const list = `Name,Company,Ticket type,Ticket code\n${names.map((name, at) => `${name},Fernlight Labs,Speaker,CODE-${at}`).join('\n')}`;

test('every size and layout gives pages of that size, with the text on them and a code that decodes', async ({
  foyer,
}) => {
  const app = await foyer.desk(list);
  await expect(app.button('All 6')).toBeVisible();
  await app.pickFile(foyer.path('badges.pdf'));
  const sizes = Object.entries({ ...badgeSizes, custom: defaultBadgeDesign.custom });

  for (const [at, [size, { width, height }]] of sizes.entries()) {
    await callFrom(app.page, 'settings.save', {
      section: 'badge',
      value: { ...defaultBadgeDesign, size, layout: badgeLayouts[at % 3] },
    });
    expect(
      await callFrom(app.page, 'print.toPdf', { people: null, order: null, sheet: null }),
    ).toEqual({
      value: 'badges.pdf',
    });
    const pages = await readPdf(readFileSync(foyer.path('badges.pdf')));
    expect(pages.flatMap(({ codes }) => codes).sort(), size).toEqual(
      names.map((_, number) => `CODE-${number}`),
    );
    for (const page of pages) {
      expect(Math.abs(page.width - width) + Math.abs(page.height - height), size).toBeLessThan(1);
      expect(page.text).toContain('FernlightLabs');
      expect(page.runsOffThePage, `${size}: ${page.text}`).toBe(false);
      // A letter that no font has comes out as NUL.
      expect(page.text).not.toContain('\0');
    }
    const text = pages.map((page) => page.text).join('');
    for (const name of [names[0], longName, '王小明', 'สมชาย', '<b>Bold</b>'])
      expect(text).toContain(name!.replaceAll(' ', ''));
    expect(text).toMatch(/\p{sc=Arabic}{8}/u);
  }

  await callFrom(app.page, 'settings.save', {
    section: 'badge',
    value: { ...defaultBadgeDesign, size: 'a6' },
  });
  await app.openSettings('Badges');
  await app.page.getByLabel('Start at label').fill('2');
  await app.button('Save as one PDF').click();
  await expect(app.page.getByText('Saved badges.pdf.')).toBeVisible();
  const sheets = await readPdf(readFileSync(foyer.path('badges.pdf')));
  expect(
    sheets.map(({ width, height, codes }) => [Math.round(width), Math.round(height), codes.length]),
  ).toEqual([
    [210, 297, 3],
    [210, 297, 3],
  ]);
});

test('a failed print is shown and the check-in stands, and a walk-in’s offline badge scans', async ({
  foyer,
}) => {
  const app = await foyer.launch('--demo');
  const { page, button, verdict, statusBar } = app;
  await expect(button(/^All 1,2/)).toBeVisible();
  await callFrom(page, 'preferences.set', { printOnCheckIn: true, printer: 'No such printer' });
  await checkInByName(app, 'quinn example');
  await expect(statusBar).toContainText('Not printed: Quinn Example');
  await expect(verdict).toContainText('Welcome');
  await button('Try again').click();
  await statusBar.getByRole('button', { name: 'Dismiss' }).click();
  await expect(statusBar).not.toContainText('Not printed');

  await button('Offline').click();
  await button('New attendee').click();
  await page.getByLabel('Name').fill('Wil Walker');
  await page.getByLabel('Check in now').uncheck();
  await button('Add').click();
  await app.pickFile(foyer.path('walk-in.pdf'));
  await page.getByLabel('Select Wil Walker').check();
  for (const name of ['Change, export or print', 'Print ahead', 'Save as one PDF'])
    await button(name).click();
  await expect(page.getByText('Saved walk-in.pdf.')).toBeVisible();
  await page.keyboard.press('Escape');
  const [badge] = await readPdf(readFileSync(foyer.path('walk-in.pdf')));
  await sendKeys(page, badge!.codes[0]!);
  await expect(verdict).toContainText(/Welcome\s*Wil Walker/);
});

test('text is white on a dark picture, black on a light one, and on a plate where it is both', async ({
  foyer,
}) => {
  const app = await foyer.desk(list);
  await app.openSettings('This station');
  const name = app.page.getByRole('figure').locator('.name p');
  for (const [darkWidth, ink] of [
    [400, 'white'],
    [0, 'black'],
    [80, 'plate'],
  ] as const) {
    const background = await app.page.evaluate((width) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 400, height: 300 });
      const context = canvas.getContext('2d')!;
      Object.assign(context, { fillStyle: '#fec' }).fillRect(0, 0, 400, 300);
      Object.assign(context, { fillStyle: '#124' }).fillRect(0, 0, width, 300);
      return canvas.toDataURL('image/jpeg');
    }, darkWidth);
    await callFrom(app.page, 'settings.save', {
      section: 'badge',
      value: { ...defaultBadgeDesign, background },
    });
    await app.page.getByRole('button', { name: 'Badges', exact: true }).click();
    await expect(name).toHaveAttribute('data-ink', ink);
    await expect(name).toHaveCSS('color', ink === 'white' ? 'rgb(255, 255, 255)' : 'rgb(0, 0, 0)');
    await app.page.getByRole('button', { name: 'This station', exact: true }).click();
  }
});
