import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '../..');

/** False in an installed package, which comes built and without its source. */
export const isCheckout = existsSync(path.join(projectRoot, 'electron.config.ts'));

export const isRoot = process.getuid?.() === 0;
