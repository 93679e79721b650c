import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tour } from '../support/tour';
import { expect, test } from './fixtures';

const axeSource = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

test('no screen has a serious accessibility finding, light or dark, or overflows a small window', async ({
  foyer,
}) => {
  test.slow();
  const app = await foyer.launch();
  const { page } = app;
  await app.resize(1280, 720);
  await page.evaluate(axeSource);
  const findings: string[] = [];

  await tour(app, async (screen) => {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      const found = await page.evaluate(async () => {
        const { violations } = await window.axe.run({ resultTypes: ['violations'] });
        const serious = violations.filter(
          ({ impact }) => impact === 'serious' || impact === 'critical',
        );
        const overflow =
          document.body.scrollWidth > innerWidth || document.body.scrollHeight > innerHeight
            ? ['overflows']
            : [];
        return [
          ...overflow,
          ...serious.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`),
        ];
      });
      findings.push(...found.map((finding) => `${screen}, ${colorScheme}: ${finding}`));
    }
  });
  expect(findings).toEqual([]);
});
