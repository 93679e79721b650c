import { clippedText, seriousAxeFindings } from '../support/screenFaults';
import { tour } from '../support/tour';
import { expect, test } from './fixtures';

const looks = [
  ['en-XA', 'light', /åå|éé|îî|öö|ûû/],
  ['ar', 'dark', /\p{sc=Arabic}/u],
] as const;

for (const [language, colorScheme, isOwn] of looks) {
  test(`in ${language}, ${colorScheme}, no screen has a serious accessibility finding or cuts off text in a small window`, async ({
    foyer,
  }) => {
    test.slow();
    const app = await foyer.launch(`--language=${language}`);
    const { page } = app;
    await app.resize(1280, 720);
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const findings: string[] = [];

    async function check(screen: string) {
      const found = [...(await clippedText(page, isOwn)), ...(await seriousAxeFindings(page))];
      findings.push(...found.map((finding) => `${screen}: ${finding}`));
    }

    await tour(app, check, language);
    expect(findings).toEqual([]);
  });
}
