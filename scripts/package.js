import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { builderConfig } from './packaging/builderConfig.js';
import { manifestOf, stageApp } from './packaging/stageApp.js';
import { ensureBundles } from './setup/bundles.js';
import { say, script } from './setup/commands.js';
import { ensureDependencies } from './setup/dependencies.js';
import { fallbackVersion } from './setup/fallbackRuntime.js';
import { projectRoot } from './setup/project.js';
import { ensureRuntime } from './setup/runtime.js';

const warning = `This build runs on the old fallback runtime, Electron ${fallbackVersion}. It is not for release.`;

// `npm run package -- [--dir] [--output DIR]` builds for this system. `--dir` makes no installer.
await script(async () => {
  const { values } = parseArgs({
    options: { dir: { type: 'boolean' }, output: { type: 'string' } },
  });
  ensureDependencies();
  ensureBundles();
  const { executable, isFallback } = await ensureRuntime();
  const output = path.resolve(values.output ?? path.join(projectRoot, 'release'));
  const stage = mkdtempSync(path.join(tmpdir(), 'foyer-package-'));
  try {
    stageApp(stage, isFallback);
    const config = builderConfig(
      {
        output,
        electronVersion: isFallback
          ? fallbackVersion
          : (manifestOf('node_modules/electron').version ?? ''),
        electronDist: isFallback
          ? path.dirname(executable)
          : path.join(projectRoot, 'node_modules/electron/dist'),
      },
      process.env,
    );
    const { build } = await import('electron-builder');
    // The fallback runtime gets no installer: the installer's tools come from the host that Electron
    // could not be downloaded from.
    await build({ projectDir: stage, config, dir: values.dir || isFallback, publish: 'never' });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
  if (!isFallback) return;
  const unpacked = path.join(output, 'linux-unpacked');
  rmSync(path.join(unpacked, 'resources/app'), { recursive: true, force: true });
  writeFileSync(path.join(unpacked, 'NOT-FOR-RELEASE.txt'), `${warning}\n`);
  say(warning);
});
