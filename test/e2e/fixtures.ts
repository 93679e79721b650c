import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { hasDisplay } from '../../scripts/setup/display.js';
import { commandLine } from '../support/commandLine';
import { launchApp, type App } from '../support/electronApp';
import { guestList } from '../support/guestList';
import { startVirtualDisplay } from '../support/virtualDisplay';

export { expect };

function createComputer() {
  const home = mkdtempSync(path.join(tmpdir(), 'foyer-'));
  const cli = commandLine(home);
  const apps: App[] = [];
  const hubs: Awaited<ReturnType<typeof cli.hub>>[] = [];
  const inHome = (name: string) => path.join(home, name);

  const computer = {
    ...cli,
    /** For the apps that are launched from now on. No test may reach this computer's own printers. */
    env: { CUPS_SERVER: inHome('no-cups.sock') } as Record<string, string>,
    home,
    path: inHome,
    file: (name: string, content: string | Uint8Array = guestList) => (
      writeFileSync(inHome(name), content),
      inHome(name)
    ),

    async launch(...args: string[]) {
      apps.push(await launchApp(home, args, computer.env));
      return apps.at(-1)!;
    },

    async hub(...args: Parameters<typeof cli.hub>) {
      hubs.push(await cli.hub(...args));
      return hubs.at(-1)!;
    },

    /** An event made by `foyer import`, in the folder `event`. */
    async event(list = guestList) {
      await cli.run('import', computer.file('guests.csv', list), '--data-dir', inHome('event'));
      return inHome('event');
    },

    /** A desk that hosts that event, with its list on the screen. */
    async desk(list = guestList, ...args: string[]) {
      const app = await computer.launch('--data-dir', await computer.event(list), ...args);
      await expect(app.statusBar).toContainText('Online');
      return app;
    },

    /** A second app that joins by a code, from its welcome screen. */
    async join(code: string, name: string) {
      const app = await computer.launch('--data-dir', inHome(name));
      await app.button(/Join an event/).click();
      await app.page.getByLabel('Join code').fill(code);
      await app.page.getByLabel('Name of this station').fill(name);
      await app.button('Join').click();
      await expect(app.statusBar).toContainText('Online');
      return app;
    },

    async dispose() {
      await Promise.all([
        ...apps.map((app) => app.close()),
        ...hubs.map((hub) => hub.stop('SIGKILL')),
      ]);
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
      expect(apps.flatMap((app) => app.pageErrors)).toEqual([]);
    },
  };
  return computer;
}

/** Has the host make a join code, in its settings. */
export async function joinCodeFrom(host: App, mode: string) {
  await host.openSettings('Stations');
  await host.page.getByLabel('Let other stations join').check();
  await host.page.getByLabel('The new station is a').selectOption({ label: mode });
  await host.button('Make a join code').click();
  const code = await host.page.getByLabel('Join code', { exact: true }).innerText();
  await host.button('Done').click();
  return code;
}

export async function checkInByName({ search, page }: App, name: string) {
  await search.fill(name);
  await expect(page.locator('mark').first()).toBeVisible();
  await search.press('Enter');
}

export const test = base.extend<{ foyer: ReturnType<typeof createComputer> }, { display: null }>({
  display: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const stop = hasDisplay() ? undefined : await startVirtualDisplay();
      await use(null);
      await stop?.();
    },
    { scope: 'worker', auto: true },
  ],
  // eslint-disable-next-line no-empty-pattern -- as above
  foyer: async ({}, use) => {
    const computer = createComputer();
    await use(computer);
    await computer.dispose();
  },
});
