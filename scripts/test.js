import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import { text } from 'node:stream/consumers';
import { ensureBundles } from './setup/bundles.js';
import { prepareCheckout } from './setup/checkout.js';
import { say, script, tool } from './setup/commands.js';
import { ensureDependencies } from './setup/dependencies.js';
import { ensurePostgres } from './setup/postgres.js';
import { projectRoot } from './setup/project.js';
import { testPackages } from './setup/systemPackages.js';

/** @type {Record<string, () => string[]>} */
const steps = {
  format: () => [...tool('prettier'), '--check', '--cache', '--log-level', 'warn'],
  lint: () => [...tool('eslint'), '--max-warnings', '0'],
  messages: () => [process.execPath, 'scripts/messages.js', '--check'],
  types: () => tool('typescript', 'tsc'),
  svelte: () => [...tool('svelte-check'), '--workspace', 'renderer', '--fail-on-warnings'],
  unused: () => [...tool('knip'), '--no-progress'],
  vitest: () => [...tool('vitest'), 'run'],
  e2e: () => [...tool('@playwright/test', 'playwright'), 'test'],
};

/** @type {(name: string, args?: string[]) => string[]} */
const commandOf = (name, args = []) => [
  ...(steps[name]?.() ?? []),
  ...(name === 'format' && args.length === 0 ? ['.'] : args),
];

/** @type {(name: string) => Error} */
const failureOf = (name) => new Error(`The step "${name}" failed.`);

/** @type {(name: string, args?: string[]) => Promise<void>} */
async function runStep(name, stepArguments) {
  say(`\n== ${name}`);
  const [file = '', ...args] = commandOf(name, stepArguments);
  const [code] = await once(spawn(file, args, { cwd: projectRoot, stdio: 'inherit' }), 'exit');
  if (code !== 0) throw failureOf(name);
}

/**
 * Runs steps one after another in the time that others leave, and prints each one's output when it has ended.
 *
 * @param {string[]} names
 * @param {string[]} [stepArguments]
 */
async function runInBackground(names, stepArguments) {
  for (const name of names) {
    const [file = '', ...args] = commandOf(name, stepArguments);
    const child = spawn(file, args, { cwd: projectRoot, stdio: ['ignore', 'pipe', 'pipe'] });
    if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    const [[code], ...output] = await Promise.all([
      once(child, 'exit'),
      text(child.stdout),
      text(child.stderr),
    ]);
    say(`\n== ${name}\n${output.join('')}`.trimEnd());
    if (code !== 0) throw failureOf(name);
  }
}

/**
 * The tests spend much of their time waiting, so the checks, which only read, run beside them.
 *
 * @param {() => Promise<void>} runTests
 * @param {string[]} [lintArguments]
 */
async function runChecksBeside(runTests, lintArguments) {
  const lighterChecks = Object.keys(steps).filter(
    (name) => !['lint', 'vitest', 'e2e'].includes(name),
  );
  const outcomes = await Promise.allSettled([
    runInBackground(['lint'], lintArguments),
    runInBackground(lighterChecks),
    runTests(),
  ]);
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}

/** These need no build, Electron or PostgreSQL. */
const quickTests = ['--project', 'unit*', '--project', 'components'];
const quickLint = [
  '--config',
  'eslint.quick.config.js',
  '--cache',
  '--cache-location',
  'node_modules/.cache/eslint/',
];

// `npm test` runs every step. `npm test -- quick` runs the checks and the quick tests.
// `npm test -- STEP ARGS` runs one step, and hands it the arguments.
await script(async () => {
  const [only, ...stepArguments] = process.argv.slice(2);
  const choices = ['quick', ...Object.keys(steps)];
  if (only && !choices.includes(only)) {
    throw new Error(`There is no step "${only}": choose from ${choices.join(', ')}.`);
  }
  if (!only || only === 'e2e') await prepareCheckout(testPackages);
  else ensureDependencies();
  // The tests of the command line run the built app.
  if (only === 'vitest') ensureBundles();

  if (only === 'quick')
    return runChecksBeside(() => runStep('vitest', [...quickTests, ...stepArguments]), quickLint);
  if (only) return runStep(only, stepArguments);
  ensurePostgres();
  await runChecksBeside(() => runStep('vitest').then(() => runStep('e2e')));
});
