import path from 'node:path';
import type { Log } from '#shared/protocol/log';

async function openLog(home: string): Promise<Log> {
  const { default: electronLog } = await import('electron-log/node');
  const { describeForLog } = await import('#shared/protocol/log');
  const { file, console } = electronLog.transports;
  console.level = false;
  file.resolvePathFn = () => path.join(home, 'logs', 'foyer.log');
  file.maxSize = 1024 * 1024;
  return (event, error) => electronLog.info(`${event} ${describeForLog(error)}`.trim());
}

/** Writes to `logs/foyer.log`. At a megabyte, that becomes `foyer.old.log` and a new one begins. */
export function createFileLog(home: string): Log {
  // Its code is loaded on first use, to keep it out of start-up.
  let opening: Promise<Log> | undefined;
  // A failure to write the log is ignored, since there is nowhere to report it.
  return (event, error) =>
    void (opening ??= openLog(home)).then((write) => write(event, error)).catch(() => undefined);
}
