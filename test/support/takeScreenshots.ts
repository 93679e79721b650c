// With no arguments, renews the manual's pictures. With a folder, it saves every screen there, at
// both sizes, light and dark, or with a language after it, in that language.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { projectRoot } from '../../scripts/setup/project.js';
import { launchApp } from './electronApp';
import { tour } from './tour';

const [folder, language] = process.argv.slice(2);
const inManual = [
  'welcome-verdict',
  'dashboard',
  'game',
  'self-service',
  'import',
  'settings-badges',
];
const looks =
  folder && !language
    ? ([
        [1280, 720, 'light'],
        [1280, 720, 'dark'],
        [1920, 1080, 'light'],
        [1920, 1080, 'dark'],
      ] as const)
    : ([[1280, 720, 'light']] as const);

for (const [width, height, colorScheme] of looks) {
  const home = mkdtempSync(path.join(tmpdir(), 'foyer-'));
  const app = await launchApp(home, language ? [`--language=${language}`] : []);
  try {
    await app.resize(width, height);
    await app.page.emulateMedia({ colorScheme });
    await tour(
      app,
      async (screen) => {
        if (!folder && !inManual.includes(screen)) return;
        const file = folder
          ? path.join(folder, `${screen}-${width}-${colorScheme}.png`)
          : path.join(projectRoot, 'docs/images', `${screen}.png`);
        await app.page.mouse.move(0, 0);
        await app.page.screenshot({ path: file, animations: 'disabled' });
      },
      language,
    );
  } catch (error) {
    if (folder) await app.page.screenshot({ path: path.join(folder, 'failure.png') });
    console.error(app.pageErrors.join('\n'));
    throw error;
  } finally {
    await app.close();
    rmSync(home, { recursive: true, force: true });
  }
}
