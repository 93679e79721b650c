import { createHash } from 'node:crypto';
import path from 'node:path';
import type { LaunchArguments } from './launchArguments';

/**
 * The folder for Chromium's profile, which holds no event data. Electron allows one instance per
 * profile, so a second launch with the same data folder focuses the first window, while the demo or
 * another data folder opens its own.
 */
export function profileFolder(home: string, { dataDir = '', demo }: LaunchArguments): string {
  const digest = createHash('sha256').update(`${dataDir} ${demo}`).digest('hex');
  return path.join(home, 'profiles', digest.slice(0, 12));
}
