import { existsSync } from 'node:fs';
import path from 'node:path';

export const projectRoot = path.resolve(import.meta.dirname, '../..');

/** False in an installed package, which comes built and without its source. */
export const isCheckout = existsSync(path.join(projectRoot, 'electron.config.ts'));

export const isRoot = process.getuid?.() === 0;
