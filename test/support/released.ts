import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../../scripts/setup/project.js';

const format1 = 'e95d751';

const git = (...args: string[]) =>
  execFileSync('git', args, { cwd: projectRoot, maxBuffer: 2 ** 30 });

export const hasHistory = () =>
  spawnSync('git', ['cat-file', '-e', format1], { cwd: projectRoot }).status === 0;

/** The hub and the station of the format-1 release, as its own tests start them, from git's history. */
export async function loadFormat1() {
  const folder = path.join(projectRoot, 'out', `release-${format1}`);
  const files = git(
    'ls-tree',
    '-r',
    '--name-only',
    format1,
    'electron',
    'shared',
    'scripts/setup',
    'test/support',
    'package.json',
  );
  for (const name of files.toString().trim().split('\n')) {
    const file = path.join(folder, name);
    if (existsSync(file)) continue;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, git('show', `${format1}:${name}`));
  }
  const load = (name: string) => import(/* @vite-ignore */ path.join(folder, `${name}.ts`));
  return {
    ...(await load('test/support/testHub')),
    ...(await load('test/support/stations')),
    ...(await load('electron/hub/backups/writeBackup')),
  };
}
