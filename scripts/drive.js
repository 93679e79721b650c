import { prepareCheckout } from './setup/checkout.js';
import { run, script, tool } from './setup/commands.js';
import { onSomeDisplay } from './setup/display.js';

// Runs a TypeScript file that drives the built app, such as a benchmark, after the usual set-up.
await script(async () => {
  await prepareCheckout();
  const succeeded = run(onSomeDisplay([...tool('tsx'), ...process.argv.slice(2)]), {
    stdio: 'inherit',
  });
  process.exitCode = succeeded ? 0 : 1;
});
