import type { Db } from '../database/hubDatabase';

export async function readSecret<T>(db: Db, name: string): Promise<T | undefined> {
  const row = await db
    .selectFrom('secrets')
    .select('value')
    .where('name', '=', name)
    .executeTakeFirst();
  return row && JSON.parse(row.value);
}

export async function writeSecret(db: Db, name: string, secret: unknown): Promise<void> {
  const value = JSON.stringify(secret);
  await db
    .insertInto('secrets')
    .values({ name, value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}

export async function removeSecrets(db: Db, names: string[]): Promise<void> {
  if (names.length > 0) await db.deleteFrom('secrets').where('name', 'in', names).execute();
}
