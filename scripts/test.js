import { prepareCheckout } from './setup/checkout.js';
import { run, say, script, tool } from './setup/commands.js';
import { onSomeDisplay } from './setup/display.js';

/** @type {Record<string, () => string[]>} */
const steps = {
  format: () => [...tool('prettier'), '--check', '--log-level', 'warn'],
  lint: () => [...tool('eslint'), '--max-warnings', '0'],
  messages: () => [process.execPath, 'scripts/messageTypes.js', '--check'],
  types: () => tool('typescript', 'tsc'),
  svelte: () => [...tool('svelte-check'), '--workspace', 'renderer', '--fail-on-warnings'],
  unused: () => [...tool('knip'), '--no-progress'],
  vitest: () => [...tool('vitest'), 'run'],
  e2e: () => onSomeDisplay([...tool('@playwright/test', 'playwright'), 'test']),
};

// `npm test` runs every step. `npm test -- STEP ARGS` runs one, and hands it the arguments.
await script(async () => {
  const [only, ...stepArguments] = process.argv.slice(2);
  if (only && !(only in steps)) {
    throw new Error(`There is no step "${only}": choose from ${Object.keys(steps).join(', ')}.`);
  }
  await prepareCheckout();
  for (const [name, command] of Object.entries(steps)) {
    if (only && only !== name) continue;
    say(`\n== ${name}`);
    const targets = name === 'format' && stepArguments.length === 0 ? ['.'] : stepArguments;
    if (!run([...command(), ...targets], { stdio: 'inherit' })) {
      throw new Error(`The step "${name}" failed.`);
    }
  }
});
