import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openPrintPort } from './printPort';

const fromDriver = (driver: string, model: string) => (file: string) =>
  writeFileSync(
    file,
    execFileSync(`/usr/lib/cups/driver/${driver}`, ['cat', `${driver}:0/${model}.ppd`]),
  );

/** CUPS's own drivers are compiled, and Debian's others unpacked. */
const drivers = {
  zebra: undefined,
  dymo: undefined,
  laserjet: undefined,
  labelWriter: fromDriver('dymo', 'cups/model/lw450'),
  brother: fromDriver('ptouch', 'ppd/ptouch-driver/Brother-QL-570-ptouch-ql'),
};

/** A real CUPS on a socket of its own. Each queue's printer is a port on loopback. */
export async function startCups() {
  const folder = mkdtempSync(path.join(tmpdir(), 'foyer-cups-'));
  const inside = (name: string) => path.join(folder, name);
  // As root, it runs its filters as the user "lp".
  chmodSync(folder, 0o755);
  const folders = {
    ServerRoot: 'etc',
    RequestRoot: 'spool',
    CacheDir: 'cache',
    StateDir: 'state',
    TempDir: 'tmp',
  };
  for (const name of Object.values(folders)) mkdirSync(inside(name));
  chmodSync(inside('tmp'), 0o1777);
  const files = {
    ...folders,
    ErrorLog: 'log',
    AccessLog: 'access',
    PageLog: 'pages',
    Printcap: 'printcap',
  };
  writeFileSync(
    inside('files.conf'),
    Object.entries(files)
      .map(([key, name]) => `${key} ${inside(name)}\n`)
      .join(''),
  );
  const socket = inside('cups.sock');
  writeFileSync(
    inside('etc/cupsd.conf'),
    `Listen ${socket}\nBrowsing No\nDefaultAuthType None\n<Policy default>\n<Limit All>\nOrder deny,allow\n</Limit>\n</Policy>\n`,
  );
  const server = spawn(
    '/usr/sbin/cupsd',
    ['-f', '-c', inside('etc/cupsd.conf'), '-s', inside('files.conf')],
    { stdio: 'ignore' },
  );
  const exited = once(server, 'exit');
  const env = { CUPS_SERVER: socket };
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, args, { env: { ...process.env, ...env }, stdio: 'pipe' });
  run('ppdc', '-d', inside('ppd'), '/usr/share/cups/drv/sample.drv');
  while (!existsSync(socket) && server.exitCode === null) await sleep(50);
  const ports: { close(): void }[] = [];

  return {
    env,
    pause: (queue: string) => run('/usr/sbin/cupsdisable', queue),
    /** Returns what its printer has received, job by job. */
    async addQueue(name: string, driver: keyof typeof drivers, ...options: string[]) {
      const port = await openPrintPort();
      ports.push(port);
      const ppd = inside(`ppd/${driver}.ppd`);
      drivers[driver]?.(ppd);
      const device = `socket://${port.address}/?snmp=false&waiteof=false`;
      run(
        '/usr/sbin/lpadmin',
        '-p',
        name,
        '-E',
        '-v',
        device,
        '-P',
        ppd,
        ...options.flatMap((each) => ['-o', each]),
      );
      return port.received;
    },
    async stop() {
      server.kill();
      await exited;
      for (const port of ports) port.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
