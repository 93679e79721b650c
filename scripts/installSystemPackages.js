import { script } from './setup/commands.js';
import { ensurePostgres } from './setup/postgres.js';
import {
  ensureSystemPackages,
  printingPackages,
  virtualDisplayPackages,
} from './setup/systemPackages.js';

// For CI, which runs this as root so that the tests need not.
await script(() => {
  ensureSystemPackages([...virtualDisplayPackages, ...printingPackages]);
  ensurePostgres();
});
