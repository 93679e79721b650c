import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { projectRoot } from '../../scripts/setup/project.js';
import { installedRuntime } from '../../scripts/setup/runtime.js';
import { sandboxArguments } from '../../scripts/setup/sandbox.js';
import { environmentFor } from '../support/commandLine';
import { callFrom } from '../support/electronApp';
import { checkInByName, expect, test } from './fixtures';

test('a page has no Node, runs no strange code, goes nowhere, and is granted nothing', async ({
  foyer,
}) => {
  const { page, electron } = await foyer.desk();
  const { url } = await foyer.hub(foyer.path('event'));
  const found = await page.evaluate(async (elsewhere) => {
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    const status = (address: string) =>
      fetch(address, { mode: 'no-cors' }).then(
        (response) => response.status,
        () => 'blocked',
      );
    return {
      node: [typeof require, typeof process],
      bridge: Object.keys(window.foyer),
      inlineScript: 'ran' in window,
      fetches: [
        await status(`${elsewhere}/api/v1/health`),
        await status('/..%2fmain/main.js'),
        await status('/../main/main.js'),
      ],
      popup: window.open(elsewhere),
      notifications: await Notification.requestPermission(),
      microphone: await navigator.mediaDevices.getUserMedia({ audio: true }).then(
        () => 'granted',
        () => 'refused',
      ),
    };
  }, url);
  expect(found).toEqual({
    node: ['undefined', 'undefined'],
    bridge: ['call', 'listen'],
    inlineScript: false,
    fetches: ['blocked', 404, 404],
    popup: null,
    notifications: 'denied',
    microphone: 'refused',
  });

  expect(await callFrom(page, 'desk.list', { filter: 7 })).toMatchObject({
    problem: { field: 'filter' },
  });
  expect(await callFrom(page, 'constructor')).toMatchObject({ problem: { code: 'not-found' } });

  const fromAnotherWindow = await electron.evaluate(async ({ BrowserWindow }, preload) => {
    const other = new BrowserWindow({ show: false, webPreferences: { preload } });
    await other.loadURL('foyer://app/print.html');
    return other.webContents.executeJavaScript(
      "foyer.call('desk.possibleDuplicates', { name: 'Ada Q', email: '' }).then(JSON.parse)",
    );
  }, `${projectRoot}/out/preload/preload.cjs`);
  expect(fromAnotherWindow).toMatchObject({ problem: { code: 'forbidden' } });

  const navigation = await electron.evaluate(({ BrowserWindow }, elsewhere) => {
    const { webContents } = BrowserWindow.fromId(1)!;
    void webContents.executeJavaScript(`location.href = ${JSON.stringify(elsewhere)}`);
    return new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
  }, url);
  expect(navigation).toBe(true);
});

test('a hub that dies is started again, a page that dies is reloaded, and the log names nobody', async ({
  foyer,
}) => {
  const app = await foyer.desk();
  const firstHub = await app.hubPid();
  process.kill(firstHub!, 'SIGKILL');
  await checkInByName(app, 'ada');
  await expect(app.verdict).toContainText('Check-in no. 1');
  expect(await app.hubPid()).not.toBe(firstHub);

  const second = spawnSync(
    installedRuntime()!.executable,
    [...sandboxArguments, projectRoot, '--data-dir', foyer.path('event')],
    { env: environmentFor(foyer.home), encoding: 'utf8' },
  );
  expect(second.stderr).toContain('already open');

  // From the main process, since Playwright lets go of a page that has crashed.
  const afterCrash = await app.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.fromId(1)!;
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => webContents.once('did-finish-load', resolve));
    return webContents.executeJavaScript(
      'new Promise((resolve) => setInterval(() => document.body.innerText.includes("Ada") && resolve(document.body.innerText), 50))',
    );
  });
  expect(afterCrash).toContain('1 of 5 arrived');
  const log = readFileSync(foyer.path('logs/foyer.log'), 'utf8');
  expect(log).toMatch(/the hub is down[^]*the page ended/);
  expect(log).not.toMatch(/Ada|example\.org/);
});
