import { script } from './setup/commands.js';
import { ensurePostgres } from './setup/postgres.js';
import {
  ensureSystemPackages,
  testPackages,
  virtualDisplayPackages,
} from './setup/systemPackages.js';

// CI runs this as root, so that the tests can run without root.
await script(() => {
  ensureSystemPackages([...virtualDisplayPackages, ...testPackages]);
  ensurePostgres();
});
