import { chromium, type BrowserContextOptions } from '@playwright/test';
import { findChrome } from '../../scripts/setup/chrome.js';

interface Options extends BrowserContextOptions {
  /** A file in the Y4M format, for the camera to show. Without one, the phone has no camera. */
  film?: string;
  args?: string[];
}

/** The system's Chromium or Chrome as a phone, whose data stays in `profile`. It has accepted the certificate warning. */
export async function launchPhone(profile: string, { film, args = [], ...options }: Options = {}) {
  const camera = film
    ? ['--use-fake-device-for-media-stream', `--use-file-for-fake-video-capture=${film}`]
    : [];
  const executablePath = process.platform === 'linux' ? findChrome() : undefined;
  const context = await chromium.launchPersistentContext(profile, {
    // Playwright finds Chrome on any system, and says how to install it.
    ...(executablePath ? { executablePath } : { channel: 'chrome' }),
    args: ['--use-fake-ui-for-media-stream', ...camera, ...args],
    viewport: { width: 360, height: 640 },
    isMobile: true,
    hasTouch: true,
    ignoreHTTPSErrors: true,
    locale: 'en-GB',
    ...options,
  });
  const page = context.pages()[0]!;
  page.setDefaultTimeout(30_000);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error.stack)));
  page.on('console', (line) => /Content.Security/.test(line.text()) && faults.push(line.text()));
  const search = page.getByRole('searchbox');

  return {
    context,
    page,
    faults,
    search,
    verdict: page.locator('.verdict'),
    status: page.locator('.status'),
    button: (name: string | RegExp) => page.getByRole('button', { name, exact: true }),

    async join(link: string, name: string) {
      await page.goto(link);
      await page.getByRole('textbox').fill(name);
      await page.keyboard.press('Enter');
      await search.waitFor();
    },

    /** As a Bluetooth scanner does, wherever the focus is. */
    async type(code: string) {
      await page.keyboard.type(code);
      await page.keyboard.press('Enter');
    },
  };
}
