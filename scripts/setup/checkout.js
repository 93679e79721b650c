import { ensureBundles } from './bundles.js';
import { ensureDependencies } from './dependencies.js';
import { hasDisplay } from './display.js';
import { ensureRuntime } from './runtime.js';
import { ensureSystemPackages, virtualDisplayPackages } from './systemPackages.js';

/**
 * Sees to everything that a script needs in order to drive the real app.
 *
 * @returns {Promise<import('./runtime.js').Runtime>}
 */
export function prepareCheckout() {
  ensureDependencies();
  ensureSystemPackages(hasDisplay() ? [] : virtualDisplayPackages);
  ensureBundles();
  return ensureRuntime();
}
