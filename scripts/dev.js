import { electronVite } from './setup/bundles.js';
import { run, script } from './setup/commands.js';
import { ensureDependencies } from './setup/dependencies.js';
import { requireDisplay } from './setup/display.js';
import { ensureRuntime } from './setup/runtime.js';
import { sandboxArguments } from './setup/sandbox.js';
import { ensureSystemPackages } from './setup/systemPackages.js';

await script(async () => {
  requireDisplay();
  ensureDependencies();
  ensureSystemPackages();
  const { executable } = await ensureRuntime();
  const appArguments = [...sandboxArguments, ...process.argv.slice(2)];
  const succeeded = run([...electronVite('dev'), '--watch', '--', ...appArguments], {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_EXEC_PATH: executable },
  });
  process.exitCode = succeeded ? 0 : 1;
});
