import path from 'node:path';
import { prepareCheckout } from './setup/checkout.js';
import { run, script } from './setup/commands.js';
import { onSomeDisplay } from './setup/display.js';
import { projectRoot } from './setup/project.js';

// Runs a TypeScript file that drives Foyer, such as a benchmark, after the usual set-up. It is
// bundled as the app is, so that what it measures is the production code.
await script(async () => {
  const [entry = '', ...args] = process.argv.slice(2);
  await prepareCheckout();
  // Two folders deep, like the files in test/, so that their relative imports of the set-up scripts
  // still resolve.
  const outDir = path.join(projectRoot, 'out', path.parse(entry).name);
  const { build } = await import('vite');
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      ssr: entry,
      outDir,
      rolldownOptions: {
        external: /scripts\/setup\//,
        output: { entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' },
      },
    },
  });
  // As in the tests, nothing listens, announces or browses beyond loopback.
  process.env.FOYER_SHARE_HOST = '127.0.0.1';
  const succeeded = run(onSomeDisplay([process.execPath, path.join(outDir, 'main.mjs'), ...args]), {
    stdio: 'inherit',
  });
  process.exitCode = succeeded ? 0 : 1;
});
