import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { requireDisplay } from './display.js';
import { projectRoot } from './project.js';
import { ensureRuntime } from './runtime.js';
import { sandboxAdvice, sandboxArguments } from './sandbox.js';
import { ensureSystemPackages } from './systemPackages.js';

/**
 * @param {string[]} appArguments
 * @returns {Promise<number>} the app's exit code
 */
export async function openApp(appArguments) {
  requireDisplay();
  ensureSystemPackages();
  const { executable } = await ensureRuntime();
  // Editors' terminals set this variable, and it would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const app = spawn(executable, [...sandboxArguments, projectRoot, ...appArguments], {
    stdio: ['inherit', 'inherit', 'pipe'],
    env,
  });
  let firstOutput = '';
  app.stderr.on('data', (chunk) => {
    process.stderr.write(chunk);
    firstOutput = (firstOutput + chunk).slice(0, 8_000);
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) {
    process.on(signal, () => app.kill(signal));
  }
  const [code] = await once(app, 'close');
  const advice = code === 0 ? undefined : sandboxAdvice(firstOutput, executable);
  if (advice) throw new Error(advice);
  return code ?? 1;
}
