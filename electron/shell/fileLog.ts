import path from 'node:path';
import electronLog from 'electron-log/node';
import { describeForLog, type Log } from '../../shared/protocol/log';

/** Writes to `logs/foyer.log`. At a megabyte, that becomes `foyer.old.log` and a new one begins. */
export function createFileLog(home: string): Log {
  const { file, console } = electronLog.transports;
  console.level = false;
  file.resolvePathFn = () => path.join(home, 'logs', 'foyer.log');
  file.maxSize = 1024 * 1024;
  return (event, error) => electronLog.info(`${event} ${describeForLog(error)}`.trim());
}
