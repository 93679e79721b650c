import { randomUUID } from 'node:crypto';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { message, type Message } from '#shared/messages/message';
import { untranslated } from '#shared/messages/untranslated';
import { FoyerError, messageOf } from '#shared/protocol/problem';
import { isUntrustedCertificate } from '#shared/protocol/untrustedCertificate';
import type { Db, HubDatabase } from './hubDatabase';
import { migrateHub } from './hubMigrations';
import { inTransaction } from './postgresTransaction';

const channel = 'foyer_changes';
/** "FOYE". Any number would do, as long as every hub process uses the same. */
const writeLock = 0x464f5945;
const reconnectDelayMs = 500;

// A connection that breaks also fails its query, and that is where it is dealt with.
const ignore = (): void => undefined;

/** Calls back on each notification, and on each connect, since some may have been missed. */
function listen(config: pg.ClientConfig, notified: () => void): () => Promise<void> {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let stopped = false;

  function connect(): void {
    const current = (client = new pg.Client(config));
    current.on('error', ignore).on('notification', notified);
    current.once('end', () => {
      if (!stopped) retry = setTimeout(connect, reconnectDelayMs);
    });
    current
      .connect()
      .then(() => current.query(`LISTEN ${channel}`))
      .then(notified, () => void current.end());
  }

  connect();
  return async () => {
    stopped = true;
    clearTimeout(retry);
    await client.end();
  };
}

function describe(url: string): Message {
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url)) {
    throw new FoyerError(
      'invalid',
      untranslated('The database URL must look like postgres://user@host/name.'),
    );
  }
  const { host, pathname } = new URL(url);
  return message('problem.storage.database', { host, path: pathname });
}

/**
 * A PostgreSQL replica that is promoted starts a new timeline, and may lack the last commits. Their
 * numbers would be given out again, so the log gets a new id, and stations give back what they know, as
 * after a restore.
 */
async function renewLogAfterFailover(connection: Pick<pg.ClientBase, 'query'>): Promise<void> {
  const renew = `WITH server AS (SELECT substr(pg_walfile_name(pg_current_wal_lsn()), 1, 8) AS timeline)
    UPDATE log SET timeline = server.timeline, id = CASE WHEN log.timeline IS NULL THEN id ELSE $1 END
    FROM server WHERE log.timeline IS DISTINCT FROM server.timeline`;
  await connection.query(renew, [randomUUID()]).catch((error: unknown) => {
    // The tables are yet to be made or migrated, or this is a service that has no timelines to show.
    if (!/^(42|0A)/.test(String((error as pg.DatabaseError).code))) throw error;
  });
}

export async function openPostgresHubDatabase(url: string): Promise<HubDatabase> {
  const name = describe(url);
  const config: pg.ClientConfig = {
    // The driver takes these modes for "verify-full", and prints a page of warnings unless that is named.
    connectionString: url.includes('uselibpqcompat')
      ? url
      : url.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)\b/, 'verify-full'),
    connectionTimeoutMillis: 5_000,
    keepAlive: true,
    // A hub that freezes in a transaction must not hold the write lock for ever.
    idle_in_transaction_session_timeout: 120_000,
  };
  // A pool hands out a connection only once this has ended, and drops the connection if it fails.
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- it is awaited, whatever its type says
  const pool = new pg.Pool({ ...config, pipeline: true, onConnect: renewLogAfterFailover }).on(
    'error',
    ignore,
  );
  pool.on('connect', (client) => client.on('error', ignore));
  const db: Db = new Kysely({ dialect: new PostgresDialect({ pool }) });
  const listeners = new Set<() => void>();
  const announce = (): void => listeners.forEach((listener) => listener());
  let stopListening: (() => Promise<void>) | undefined;

  const database: HubDatabase = {
    name,
    reader: db,

    write(work, { quiet = false } = {}) {
      // At the commit the lock is let go, and the notification is sent.
      const begin = `BEGIN; SELECT pg_advisory_xact_lock(${writeLock})`;
      return inTransaction(pool, quiet ? begin : `${begin}; NOTIFY ${channel}`, work);
    },

    snapshot: (work) => db.transaction().setIsolationLevel('repeatable read').execute(work),

    onChange(listener) {
      stopListening ??= listen(config, announce);
      listeners.add(listener);
      return () => listeners.delete(listener);
    },

    async formatVersion(connection) {
      // A plain query, since cached look-ups of names can lag behind another process's commit.
      const { rows } = await sql`select 1 from pg_tables
        where tablename = 'format' and schemaname = current_schema()`.execute(connection);
      if (rows.length === 0) return 0;
      return (await connection.selectFrom('format').select('version').executeTakeFirstOrThrow())
        .version;
    },

    async compact() {
      await sql`VACUUM FULL records, lookups, replies, last_import, tallies, state`.execute(db);
    },

    async close() {
      await stopListening?.();
      await db.destroy();
    },
  };

  try {
    await migrateHub(database);
    await renewLogAfterFailover(pool);
    return database;
  } catch (cause) {
    await database.close();
    if (cause instanceof FoyerError) throw cause;
    if (isUntrustedCertificate(cause)) {
      const params = { database: name, reason: messageOf(cause) };
      throw new FoyerError('storage', message('problem.storage.databaseUntrusted', params), {
        cause,
      });
    }
    const reason = messageOf(cause) || message('problem.storage.noConnection');
    throw new FoyerError(
      'storage',
      message('problem.storage.databaseNotOpened', { database: name, reason }),
      { cause },
    );
  }
}
