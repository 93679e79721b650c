import * as fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { ensureFolder } from '#electron/database/eventFolder';
import { commandIn } from '#electron/shell/launchArguments';
import { english } from '#shared/messages/translator';
import { menuTemplate } from '#electron/shell/window/applicationMenu';
import { findChrome } from '../../scripts/setup/chrome.js';
import { findPostgres } from '../../scripts/setup/postgres.js';
import { installerEnvironment } from '../../scripts/setup/runtime.js';
import { sandboxAdvice } from '../../scripts/setup/sandbox.js';
import { scratchFolder } from '../support/scratch';

vi.mock('node:fs', { spy: true });

test('a folder that is there is not made again, which Windows refuses for a drive’s root', () => {
  const folder = scratchFolder();
  vi.mocked(fs.mkdirSync).mockImplementationOnce(() => {
    throw new Error('EPERM: operation not permitted, mkdir');
  });
  expect(() => ensureFolder(folder)).not.toThrow();
  expect(() => ensureFolder(`${folder}/new`)).toThrow('EPERM');
});

test('on macOS a locked kiosk has a menu, and nothing in it quits, hides or closes', () => {
  const roles = menuTemplate('darwin', true, english)!.flatMap(({ submenu }) =>
    submenu.map(({ role }) => role),
  );
  expect(roles).toEqual(['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll']);
  expect(menuTemplate('win32', true, english)).toBeNull();
});

test('a sandbox that cannot start is explained with its command, and no other failure is', () => {
  const abort =
    'FATAL:setuid_sandbox_host.cc(163)] The SUID sandbox helper binary was found, but is not configured correctly.';
  expect(sandboxAdvice(abort, "/home/o'neil/electron")).toMatch(
    /sudo chmod 4755 '.home.o'\\''neil.chrome-sandbox'$/,
  );
  expect(sandboxAdvice('Missing X server or $DISPLAY', '/electron')).toBeUndefined();
});

test('Electron’s installer is told to use a proxy only where there is one', () => {
  expect(installerEnvironment({ https_proxy: 'http://proxy.example' })).toHaveProperty(
    'ELECTRON_GET_USE_PROXY',
  );
  expect(installerEnvironment({ HTTPS_PROXY: '' })).not.toHaveProperty('ELECTRON_GET_USE_PROXY');
});

test.each([
  ['--no-sandbox -- reset-pin --data-dir x', ['reset-pin', '--data-dir', 'x']],
  ['--version', ['--version']],
  ['--no-sandbox --data-dir import --kiosk', undefined],
  ['--remote-debugging-port=1', undefined],
])('the packaged app takes "%s" as the command %j', (line, command) => {
  expect(commandIn(line.split(' '))).toEqual(command);
});

test('the tests take the PostgreSQL server on the PATH, or else Debian’s newest', () => {
  const root = scratchFolder();
  const install = (folder: string, program: string) => {
    fs.mkdirSync(path.join(root, folder), { recursive: true });
    for (const name of [program, `${program}.exe`])
      fs.writeFileSync(path.join(root, folder, name), '');
    return path.join(root, folder);
  };
  const debian = path.join(root, 'debian');
  const clientOnly = install('client', 'psql');
  expect(findPostgres(clientOnly, debian)).toBeUndefined();

  install('debian/9.6/bin', 'postgres');
  install('debian/17/bin', 'psql');
  const newest = install('debian/15/bin', 'postgres');
  expect(findPostgres(clientOnly, debian)).toBe(newest);

  const own = install('own', 'postgres');
  expect(findPostgres([clientOnly, own].join(path.delimiter), debian)).toBe(own);
});

test('the tests take Chrome where Chromium is a snap, as on Ubuntu', () => {
  const folder = scratchFolder();
  const file = (name: string) => path.join(folder, name);
  fs.writeFileSync(file('chromium'), '');
  expect(findChrome(folder)).toBe(file('chromium'));

  // A snap's command is a link to `snap`. Windows lets few users make links, so this one is pretended.
  const asSnap = () => vi.mocked(fs.realpathSync).mockReturnValueOnce('/usr/bin/snap');
  asSnap();
  expect(findChrome(folder)).toBeUndefined();
  fs.writeFileSync(file('google-chrome'), '');
  asSnap();
  expect(findChrome(folder)).toBe(file('google-chrome'));
});
