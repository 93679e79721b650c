import { ensureBundles } from './setup/bundles.js';
import { script } from './setup/commands.js';

await script(ensureBundles);
