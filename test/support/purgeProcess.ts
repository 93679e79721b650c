import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import type { SpawnPurge } from '#electron/station/storage/purge';
import { projectRoot } from '../../scripts/setup/project.js';

/** The app's own bundle, on plain Node. */
export const spawnPurge: SpawnPurge = (file) => {
  const script = path.join(projectRoot, 'out/main/purgeProcess.js');
  const child = spawn(process.execPath, [script, file], { stdio: 'ignore' });
  return { exited: once(child, 'exit'), kill: () => void child.kill() };
};
