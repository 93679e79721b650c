import { ensureBundles } from './bundles.js';
import { ensureDependencies } from './dependencies.js';
import { hasDisplay } from './display.js';
import { ensureRuntime } from './runtime.js';
import { requireSandbox } from './sandbox.js';
import { ensureSystemPackages, virtualDisplayPackages } from './systemPackages.js';

/**
 * Installs and builds everything that a script needs in order to drive the real app.
 *
 * @param {string[]} [packages] system packages that the script needs as well
 * @returns {Promise<import('./runtime.js').Runtime>}
 */
export async function prepareCheckout(packages = []) {
  ensureDependencies();
  ensureSystemPackages([...packages, ...(hasDisplay() ? [] : virtualDisplayPackages)]);
  ensureBundles();
  const runtime = await ensureRuntime();
  requireSandbox(runtime.executable);
  return runtime;
}
