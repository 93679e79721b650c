import { homedir } from 'node:os';
import path from 'node:path';

/** Where Foyer keeps its events, its list of them, and its logs. */
export function foyerHome(env: NodeJS.ProcessEnv = process.env): string {
  if (env.FOYER_HOME) return path.resolve(env.FOYER_HOME);
  if (process.platform === 'win32') return path.join(env.LOCALAPPDATA ?? homedir(), 'Foyer');
  if (process.platform === 'darwin')
    return path.join(homedir(), 'Library/Application Support/Foyer');
  return path.join(env.XDG_DATA_HOME || path.join(homedir(), '.local/share'), 'foyer');
}
