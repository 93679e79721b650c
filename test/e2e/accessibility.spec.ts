import { clippedText, seriousAxeFindings } from '../support/screenFaults';
import { tour } from '../support/tour';
import { expect, test } from './fixtures';

const looks = [
  ['en-XA', 'light', /åå|éé|îî|öö|ûû/],
  ['ar', 'dark', /\p{sc=Arabic}/u],
] as const;

const small = { width: 1280, height: 720 };
const upright = [
  { width: 800, height: 1280 },
  { width: 1080, height: 1920 },
];
/** What a kiosk or a wall screen can show. The desk's list is for a laptop. */
const mayStandUpright = /^(welcome$|join|self-service|game|dashboard|restaurants|settings-)/;

for (const [language, colorScheme, isOwn] of looks) {
  test(`in ${language}, ${colorScheme}, no screen has a serious accessibility finding or cuts off text in a small or upright window`, async ({
    foyer,
  }) => {
    test.slow();
    const app = await foyer.launch(`--language=${language}`);
    const { page } = app;
    await page.setViewportSize(small);
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const findings: string[] = [];

    async function check(screen: string) {
      const found = [...(await clippedText(page, isOwn)), ...(await seriousAxeFindings(page))];
      findings.push(...found.map((finding) => `${screen}: ${finding}`));
      for (const size of mayStandUpright.test(screen) ? upright : []) {
        await page.setViewportSize(size);
        const cut = await clippedText(page, isOwn);
        findings.push(...cut.map((finding) => `${screen}, ${size.width} wide: ${finding}`));
      }
      await page.setViewportSize(small);
    }

    await tour(app, check, language);
    expect(findings).toEqual([]);
  });
}
