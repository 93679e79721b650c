import { message } from '#shared/messages/message';
import { durableJournal, openSqlite, type Sqlite } from './sqlite';
import { refuseNewerFormat } from './storageErrors';

/** Only ever append to this list: a database's version is how many of these it has had. */
const migrations = [
  `
  CREATE TABLE state (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

  CREATE TABLE outbox (
    position INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    subject_id TEXT NOT NULL,
    other_subject_id TEXT,
    state TEXT NOT NULL CHECK (state IN ('waiting', 'sent', 'refused')),
    operation TEXT NOT NULL,
    problem TEXT
  );
  CREATE INDEX outbox_by_state ON outbox (state, position);
  CREATE INDEX outbox_by_subject ON outbox (subject_id, state);
  CREATE INDEX outbox_by_other_subject ON outbox (other_subject_id, state)
    WHERE other_subject_id IS NOT NULL;

  -- "confirmed" is the hub's version. "pending" is that with the outbox laid over it.
  CREATE TABLE records (
    row INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    id TEXT NOT NULL,
    seq INTEGER NOT NULL,
    confirmed TEXT,
    pending TEXT,
    UNIQUE (kind, id)
  );

  -- The tables below follow from the records.
  CREATE TABLE tallies (name TEXT PRIMARY KEY, count INTEGER NOT NULL) WITHOUT ROWID;
  CREATE TABLE listed (
    row INTEGER PRIMARY KEY,
    sort_key TEXT NOT NULL,
    status TEXT NOT NULL,
    admitted_to TEXT NOT NULL,
    recency INTEGER NOT NULL
  );
  CREATE INDEX listed_by_name ON listed (sort_key, row, status, admitted_to);
  CREATE INDEX listed_by_recency ON listed (recency);
  CREATE TABLE conflicted (row INTEGER PRIMARY KEY);
  CREATE VIRTUAL TABLE search USING fts5(
    name, other, content = '', contentless_delete = 1, detail = column,
    prefix = '1 2', tokenize = "ascii tokenchars '_'"
  );
  INSERT INTO search (search, rank) VALUES ('automerge', 12);
  CREATE TABLE search_words (word TEXT PRIMARY KEY) WITHOUT ROWID;
  `,
  `
  ALTER TABLE records ADD COLUMN seal TEXT;
  -- The hub's records that this version could not read.
  CREATE TABLE unreadable (kind TEXT NOT NULL, id TEXT NOT NULL, PRIMARY KEY (kind, id)) WITHOUT ROWID;
  `,
  'CREATE TABLE print_jobs (id INTEGER PRIMARY KEY, body TEXT NOT NULL)',
  `
  ALTER TABLE listed ADD COLUMN ticket_type TEXT NOT NULL DEFAULT '';
  UPDATE listed SET ticket_type = (
    SELECT coalesce(coalesce(pending, confirmed) ->> 'ticketType', '') FROM records WHERE row = listed.row);
  DROP INDEX listed_by_name;
  CREATE INDEX listed_by_name ON listed (sort_key, row, status, admitted_to, ticket_type);
  `,
  `
  UPDATE state SET value = json_insert(
    json_remove(value, '$.sweeping', '$.givesBack'),
    '$.phase', CASE
      WHEN NOT value ->> 'sweeping' THEN 'following'
      WHEN value ->> 'standIn' IS NOT NULL THEN 'lending'
      WHEN coalesce(value ->> 'givesBack', true) THEN 'givingBack'
      ELSE 'replacing' END,
    '$.format', 1, '$.completeUpTo', 0, '$.ancestry', json('[]'))
  WHERE name = 'position';
  `,
  `
  -- Each value that anyone has in a field, who has it, and its words for the search.
  CREATE TABLE field_values (
    id INTEGER PRIMARY KEY,
    field TEXT NOT NULL,
    key TEXT NOT NULL,
    label TEXT NOT NULL,
    UNIQUE (field, key)
  );
  CREATE TABLE held_values (
    value_id INTEGER NOT NULL,
    row INTEGER NOT NULL,
    PRIMARY KEY (value_id, row)
  ) WITHOUT ROWID;
  CREATE VIRTUAL TABLE value_search USING fts5(
    words, content = '', contentless_delete = 1, detail = none, prefix = '2', tokenize = "ascii tokenchars '_'"
  );
  INSERT INTO state SELECT 'valuesUpTo', '0' WHERE EXISTS (SELECT 1 FROM listed);
  -- Without door rules, the tallies that depend on them are counted again.
  DELETE FROM state WHERE name = 'doorRules';
  -- What the list's filters need to know of who may come, and of who is inside.
  ALTER TABLE listed ADD COLUMN standing TEXT NOT NULL DEFAULT '|';
  ALTER TABLE listed ADD COLUMN first_day TEXT NOT NULL DEFAULT '';
  ALTER TABLE listed ADD COLUMN last_day TEXT NOT NULL DEFAULT '';
  `,
  // The attendees who have paid at a desk.
  'CREATE TABLE payers (row INTEGER PRIMARY KEY)',
  `
  -- Each recovery ends a generation. A record of that generation is stale if its change came after "valid_up_to".
  CREATE TABLE ended_generations (id INTEGER PRIMARY KEY, valid_up_to INTEGER NOT NULL);
  ALTER TABLE records ADD COLUMN generation INTEGER NOT NULL DEFAULT 0;
  -- What a row of the list shows of the check-ins. It is filled in when the tallies are counted again.
  ALTER TABLE listed ADD COLUMN open_stays TEXT NOT NULL DEFAULT '[]';
  DELETE FROM state WHERE name = 'doorRules';
  `,
];

/** Opens a station's outbox and replica, and brings them up to this version's format. */
export function openStationDatabase(file: string): Sqlite {
  const db = openSqlite(file);
  const version = (): number =>
    db.get<{ user_version: number }>('PRAGMA user_version')?.user_version ?? 0;
  try {
    refuseNewerFormat(version(), migrations.length, message('problem.storage.file', { file }));
    db.exec(`${durableJournal}; PRAGMA cache_size = -16000`);
    while (version() < migrations.length) {
      db.transaction(() => {
        // Read again under the lock, in case another process has just migrated.
        const next = version();
        if (next < migrations.length)
          db.exec(`${migrations[next]}; PRAGMA user_version = ${next + 1}`);
      });
    }
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}
