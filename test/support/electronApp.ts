import { once } from 'node:events';
import { _electron, type Page } from '@playwright/test';
import { projectRoot } from '../../scripts/setup/project.js';
import { installedRuntime } from '../../scripts/setup/runtime.js';
import { sandboxArguments } from '../../scripts/setup/sandbox.js';
import { environmentFor } from './commandLine';

export type App = Awaited<ReturnType<typeof launchApp>>;

/** Asks the main process as the page itself would, past any screen. */
export const callFrom = (page: Page, name: string, input?: unknown) =>
  page
    .evaluate((request) => window.foyer.call(...request), [name, input] as const)
    .then(JSON.parse);

/** The built app in real Electron. */
export async function launchApp(home: string, args: string[], env: Record<string, string> = {}) {
  const electron = await _electron.launch({
    executablePath: installedRuntime()!.executable,
    args: [...sandboxArguments, '--lang=en-GB', projectRoot, ...args],
    env: { ...environmentFor(home), LANGUAGE: 'en_GB', ...env },
    // Playwright would drop it for every user.
    chromiumSandbox: sandboxArguments.length === 0,
    colorScheme: null,
  });
  const child = electron.process();
  const exited = once(child, 'exit');
  const page = await electron.firstWindow();
  const pageErrors: string[] = [];
  page.on('pageerror', (error) => pageErrors.push(String(error.stack)));
  // The window opens before the main process has loaded its code, and an `evaluate` that interrupts the loading can be lost.
  await page.waitForFunction(() => document.body?.textContent.trim());

  return {
    electron,
    page,
    pageErrors,
    search: page.getByRole('combobox', { name: 'Search attendees' }),
    verdict: page.locator('.verdict').last(),
    statusBar: page.getByRole('contentinfo'),
    row: (name: string) => page.getByRole('row').filter({ hasText: name }),
    button: (name: string | RegExp) => page.getByRole('button', { name, exact: true }),

    async resize(width: number, height: number) {
      await electron.evaluate(
        ({ BrowserWindow }, size) => BrowserWindow.fromId(1)!.setContentSize(...size),
        [width, height] as const,
      );
      await page.waitForFunction((size) => innerWidth === size, width);
    },

    /** The system's file dialogs cannot be driven, so they are told what the user picks. */
    pickFile: (file: string) =>
      electron.evaluate(({ dialog }, filePath) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      }, file),

    /** Electron numbers its blockers from 0, and cannot list them. */
    isKeptAwake: () =>
      electron.evaluate(({ powerSaveBlocker }) =>
        Array.from({ length: 20 }).some((_, id) => powerSaveBlocker.isStarted(id)),
      ),

    hubPid: () =>
      electron.evaluate(
        ({ app }) => app.getAppMetrics().find(({ name }) => name === 'Foyer hub')?.pid,
      ),

    async openSettings(pageName: string) {
      await page.getByRole('button', { name: 'Settings' }).click();
      await page
        .getByRole('navigation', { name: 'Settings' })
        .getByRole('button', { name: pageName, exact: true })
        .click();
    },

    async kill() {
      child.kill('SIGKILL');
      await exited;
    },

    async close() {
      if (child.exitCode === null && child.signalCode === null) await electron.close();
    },
  };
}
