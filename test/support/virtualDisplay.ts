import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts Xvfb on a free display, for all that this process launches. Returns how to stop it. */
export async function startVirtualDisplay() {
  const args = ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'];
  const xvfb = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(xvfb, 'exit');
  const [number] = await Promise.race([
    once(xvfb.stdout, 'data'),
    ended.then(([code]) => Promise.reject(new Error(`Xvfb ended with ${code}.`))),
  ]);
  process.env.DISPLAY = `:${String(number).trim()}`;
  return () => (xvfb.kill(), ended);
}
