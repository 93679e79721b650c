import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  chownSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { ensurePostgres } from '../../scripts/setup/postgres.js';
import { isRoot } from '../../scripts/setup/project.js';
import { freePort } from './freePort';

/** PostgreSQL refuses to run as root. */
const nobody = { uid: 65534, gid: 65534 };

/** A real server of the test's own, on loopback. */
export async function startPostgres({ fsync = true } = {}) {
  const binaries = ensurePostgres();
  const folder = mkdtempSync(path.join(tmpdir(), 'foyer-postgres-'));
  if (isRoot) chownSync(folder, nobody.uid, nobody.gid);
  const port = await freePort();
  const run = (program: string, ...args: string[]) =>
    execFileSync(path.join(binaries, program), ['-D', path.join(folder, 'data'), ...args], {
      cwd: folder,
      stdio: 'ignore',
      ...(isRoot && nobody),
    });
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c max_connections=200 -c fsync=${fsync}`;
  const start = () => run('pg_ctl', 'start', '-w', '-l', path.join(folder, 'log'), '-o', settings);
  const stop = () => run('pg_ctl', 'stop', '-w', '-m', 'fast');

  run('initdb', '-U', 'foyer', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
  start();
  return {
    url: `postgres://foyer@127.0.0.1:${port}`,
    start,
    stop,
    /** Copies the server as it is now. Returns how to promote that copy in the server's place. */
    copyForStandby() {
      const [data, standby] = ['data', 'standby'].map((name) => path.join(folder, name)) as [
        string,
        string,
      ];
      stop();
      cpSync(data, standby, { recursive: true });
      writeFileSync(path.join(standby, 'standby.signal'), '');
      for (const name of isRoot
        ? ['', ...readdirSync(standby, { recursive: true, encoding: 'utf8' })]
        : []) {
        chownSync(path.join(standby, name), nobody.uid, nobody.gid);
      }
      chmodSync(standby, 0o700);
      start();
      return () => {
        stop();
        rmSync(data, { recursive: true });
        renameSync(standby, data);
        start();
        run('pg_ctl', 'promote', '-w');
      };
    },
    /** Deleting hundreds of databases takes many seconds, in which Vitest must still hear its workers. */
    async remove() {
      try {
        stop();
      } finally {
        await rm(folder, { recursive: true, force: true });
      }
    },
  };
}

export async function createDatabase(serverUrl: string) {
  const name = `event_${randomUUID().slice(0, 8)}`;
  const client = new pg.Client(`${serverUrl}/postgres`);
  await client.connect();
  await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
  return `${serverUrl}/${name}`;
}
