import { script } from './setup/commands.js';
import {
  ensureSystemPackages,
  printingPackages,
  virtualDisplayPackages,
} from './setup/systemPackages.js';

// For CI, which runs this as root so that the tests need not.
await script(async () => ensureSystemPackages([...virtualDisplayPackages, ...printingPackages]));
