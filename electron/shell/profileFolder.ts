import { createHash } from 'node:crypto';
import path from 'node:path';
import type { LaunchOptions } from './launchOptions';

/**
 * Chromium's own files, none of them an event's. Electron allows one instance for each such folder,
 * so a second launch with the same data folder brings the first to the front, and the demo or
 * another data folder opens beside it.
 */
export function profileFolder(home: string, { dataDir = '', demo }: LaunchOptions): string {
  return path.join(
    home,
    'profiles',
    createHash('sha256').update(`${dataDir} ${demo}`).digest('hex').slice(0, 12),
  );
}
