import { openSqlite } from '#electron/database/sqlite';

/** How far the log has come in the file of a hub or a standby that another process runs. */
export function seqIn(file: string) {
  const db = openSqlite(file, { readOnly: true });
  const { seq } = db.get<{ seq: number }>('SELECT seq FROM log')!;
  db.close();
  return seq;
}
