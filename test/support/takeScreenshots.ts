// With no arguments, renews the manual's pictures. With a folder, it saves every screen there, at
// both sizes, light and dark, or with a language after it, in that language.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { projectRoot } from '../../scripts/setup/project.js';
import { launchApp } from './electronApp';
import { tour } from './tour';

const [folder, onlyLanguage] = process.argv.slice(2);
const inManual = [
  'welcome-verdict',
  'welcome-verdict-ar',
  'filters',
  'dashboard',
  'game',
  'self-service',
  'import',
  'settings-badges',
];
const small = {
  width: 1280,
  height: 720,
  colorScheme: 'light',
  language: onlyLanguage ?? 'en',
} as const;
const large = { ...small, width: 1920, height: 1080 };
const everyLook = [small, large].flatMap((look) => [
  look,
  { ...look, colorScheme: 'dark' as const },
]);
const looks = onlyLanguage ? [small] : folder ? everyLook : [small, { ...small, language: 'ar' }];

for (const { width, height, colorScheme, language } of looks) {
  const home = mkdtempSync(path.join(tmpdir(), 'foyer-'));
  const app = await launchApp(home, [`--language=${language}`]);

  async function shoot(screen: string) {
    const name = language === 'en' ? screen : `${screen}-${language}`;
    if (!folder && !inManual.includes(name)) return;
    const file = folder
      ? path.join(folder, `${name}-${width}-${colorScheme}.png`)
      : path.join(projectRoot, 'docs/images', `${name}.png`);
    // The tour is quicker than a person, so the messages of its earlier steps are still there.
    if (!folder)
      await app.page
        .locator('.toast .icon')
        .evaluateAll((buttons: HTMLElement[]) => buttons.forEach((button) => button.click()));
    await app.page.mouse.move(0, 0);
    await app.page.screenshot({ path: file, animations: 'disabled' });
  }

  try {
    await app.resize(width, height);
    await app.page.emulateMedia({ colorScheme });
    await tour(app, shoot, language);
  } catch (error) {
    if (folder) await shoot('failure');
    console.error(app.pageErrors.join('\n'));
    throw error;
  } finally {
    await app.close();
    rmSync(home, { recursive: true, force: true });
  }
}

async function shootPhone(file: string) {
  const home = mkdtempSync(path.join(tmpdir(), 'foyer-'));
  const app = await launchApp(home, ['--demo']);
  try {
    const opening = app.electron.waitForEvent('window');
    await app.button('Open a phone').click();
    const phone = await opening;
    await phone.getByRole('textbox').fill('North door');
    await phone.keyboard.press('Enter');
    await phone.getByRole('searchbox').fill('Abel Ellery');
    await phone.getByRole('button', { name: 'Abel Ellery' }).click();
    await phone.locator('.verdict').waitFor();
    await phone.screenshot({ path: file, animations: 'disabled' });
  } finally {
    await app.close();
    rmSync(home, { recursive: true, force: true });
  }
}

await shootPhone(path.join(folder ?? path.join(projectRoot, 'docs/images'), 'phone.png'));
