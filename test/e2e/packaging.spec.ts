import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { FuseState, FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium, type Page } from '@playwright/test';
import { projectRoot } from '../../scripts/setup/project.js';
import { installedRuntime } from '../../scripts/setup/runtime.js';
import { sandboxArguments } from '../../scripts/setup/sandbox.js';
import { environmentFor, fixture } from '../support/commandLine';
import { freePort } from '../support/freePort';
import { launchPhone } from '../support/phoneBrowser';
import { expect, test } from './fixtures';

const run = async (cwd: string, file: string, ...args: string[]) =>
  (await promisify(execFile)(file, args, { cwd })).stdout.trim();

/** Starts a program that opens the app, and sees a check-in through to its number from the hub. */
async function expectWorkingDesk(home: string, program: string, args: string[]) {
  const port = await freePort();
  const child = spawn(program, [...args, `--remote-debugging-port=${port}`], {
    cwd: home,
    env: environmentFor(home),
    stdio: 'ignore',
  });
  const exited = once(child, 'exit');
  try {
    let page: Page;
    await expect(async () => {
      const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
      page = browser.contexts()[0]!.pages()[0]!;
      await page.getByRole('button', { name: 'Check in Ada Quill' }).click();
      await expect(page.locator('.verdict')).toContainText('Check-in no. 1');
    }).toPass();
    // A workbook is read in a thread, which has to start from inside the package.
    await page!.evaluate(
      (bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], 'list.xlsx'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      [...readFileSync(fixture('imports/more/odoo.xlsx'))],
    );
    await expect(page!.getByRole('dialog')).toContainText('Ines Carvalho');
  } finally {
    child.kill();
    await exited;
  }
}

/** Foyer's declared dependencies and no others, copied so that a test needs no registry. */
async function copyDependenciesTo(project: string) {
  const needed = await run(projectRoot, 'npm', 'ls', '--omit=dev', '--all', '--parseable');
  for (const folder of needed.split('\n').slice(1))
    cpSync(folder, path.join(project, path.relative(projectRoot, folder)), { recursive: true });
}

test.skip(process.platform !== 'linux', 'These start the Linux build and use a POSIX shell’s npm.');

test('the unpacked build has hardened fuses, and runs its commands and a desk with its hub', async ({
  foyer,
}) => {
  await run(
    projectRoot,
    process.execPath,
    'scripts/package.js',
    '--dir',
    '--output',
    foyer.path('release'),
  );
  const unpacked = foyer.path(
    `release/linux-${process.arch === 'x64' ? '' : `${process.arch}-`}unpacked`,
  );
  const program = path.join(unpacked, 'foyer');
  expect(existsSync(path.join(unpacked, 'NOT-FOR-RELEASE.txt'))).toBe(
    installedRuntime()!.isFallback,
  );
  expect(await getCurrentFuseWire(program)).toMatchObject({
    [FuseV1Options.RunAsNode]: FuseState.DISABLE,
    [FuseV1Options.EnableNodeCliInspectArguments]: FuseState.DISABLE,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: FuseState.DISABLE,
    [FuseV1Options.OnlyLoadAppFromAsar]: FuseState.ENABLE,
  });
  // With no Node and no display, as on a server.
  const { DISPLAY, WAYLAND_DISPLAY, ...env } = {
    ...environmentFor(foyer.home),
    PATH: '/usr/bin:/bin',
  };
  const launcher = path.join(unpacked, 'bin/foyer');
  const inEvent = ['--data-dir', foyer.path('event')];
  const command = async (...args: string[]) =>
    (await promisify(execFile)(launcher, [...args, ...inEvent], { env })).stdout;
  await command('import', foyer.file('guests.csv'));
  expect(await command('import', fixture('imports/more/odoo.xlsx'), '--dry-run')).toContain('Ines');
  await command('backup', foyer.path('backup.foyer'));
  await command('restore', foyer.path('backup.foyer'));
  await expect(command('reset-pin')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^No station has run/),
  });
  const hub = spawn(launcher, ['hub', '--port', '0', '--tls', ...inEvent], { env });
  const [url] = await once(createInterface(hub.stdout), 'line');
  const code = (await command('invite', '--role', 'game', '--url', url)).trim();
  await promisify(execFile)(launcher, ['join', code, '--data-dir', foyer.path('game')], { env });
  const phone = await launchPhone(foyer.path('phone'));
  await phone.join((await command('invite', '--phones', '--url', url)).trim(), 'Door');
  await phone.context.close();
  hub.kill();
  expect(await once(hub, 'exit')).toEqual([0, null]);

  await expectWorkingDesk(foyer.home, program, [...sandboxArguments, ...inEvent]);
  await command('reset-pin');
  expect(JSON.parse(await command('find', 'ada', '--json'))).toMatchObject([{ checkedIn: true }]);
});

test('installed from its tarball, outside the checkout, foyer runs its commands and opens the app', async ({
  foyer,
}) => {
  const tarball = (
    await run(projectRoot, 'npm', 'pack', '--silent', '--pack-destination', foyer.home)
  )
    .split('\n')
    .at(-1)!;
  const elsewhere = foyer.path('elsewhere');
  const installed = path.join(elsewhere, 'node_modules/foyer');
  mkdirSync(installed, { recursive: true });
  await run(installed, 'tar', '-xzf', foyer.path(tarball), '--strip-components=1');
  await copyDependenciesTo(elsewhere);

  const bin = path.join(installed, 'scripts/foyer.js');
  const command = (...args: string[]) => run(elsewhere, bin, ...args, '--data-dir', 'event');
  await command('import', foyer.file('guests.csv'));
  await command('import', fixture('imports/pretix-orders.xlsx'));
  await command('backup', 'event.foyer');
  await command('restore', 'event.foyer');
  await command('export', '--output', 'list.xlsx');
  expect(await command('find', 'zak')).toContain('Łucja Żak');
  expect(await command('token', '--role', 'game')).toMatch(/^foyer_/);
  expect(await command('invite', '--role', 'game', '--url', '127.0.0.1')).toMatch(
    /^127\.0\.0\.1:7410\//,
  );
  await expectWorkingDesk(foyer.home, bin, ['--data-dir', path.join(elsewhere, 'event'), '--']);
});

test('installed from a local git URL, foyer builds itself and runs', async ({ foyer }) => {
  test.slow();
  // The files as they are now, committed or not.
  const [repository, project] = [foyer.path('repository'), foyer.path('project')];
  const files = await run(
    projectRoot,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files
    .split('\0')
    .filter((name) => name && existsSync(path.join(projectRoot, name))))
    cpSync(path.join(projectRoot, file), path.join(repository, file));
  const author = [
    '-c',
    'user.name=Example',
    '-c',
    'user.email=example@example.org',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const step of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'Foyer'],
  ])
    await run(repository, 'git', ...author, ...step);

  await copyDependenciesTo(project);
  writeFileSync(path.join(project, 'package.json'), '{}');
  // To build it, npm installs the tools again, from the cache that the checkout's own install has filled.
  const env = {
    ...process.env,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  await promisify(execFile)('npm', ['install', `git+file://${repository}`], { cwd: project, env });

  const bin = path.join(project, 'node_modules/.bin/foyer');
  await run(project, bin, 'import', foyer.file('guests.csv'), '--data-dir', 'event');
  await expectWorkingDesk(foyer.home, bin, ['--data-dir', path.join(project, 'event'), '--']);
});
