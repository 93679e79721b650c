import path from 'node:path';
import { describeForLog, type Log } from '#shared/protocol/log';

async function openLog(home: string): Promise<(line: string) => void> {
  const { default: electronLog } = await import('electron-log/node');
  const { file, console } = electronLog.transports;
  console.level = false;
  file.resolvePathFn = () => path.join(home, 'logs', 'foyer.log');
  file.maxSize = 1024 * 1024;
  return electronLog.info;
}

/** Writes to `logs/foyer.log`. At a megabyte, that becomes `foyer.old.log` and a new one begins. */
export function createFileLog(home: string): Log {
  // electron-log is loaded on first use, to keep it out of start-up.
  let opening: ReturnType<typeof openLog> | undefined;
  return (event, error) => {
    const line = `${event} ${describeForLog(error)}`.trim();
    // A failure to write the log is ignored, since there is nowhere to report it.
    (opening ??= openLog(home)).then((write) => write(line)).catch(() => undefined);
  };
}
