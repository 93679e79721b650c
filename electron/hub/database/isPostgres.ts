import { sql } from 'kysely';
import type { Db } from './hubDatabase';

export const isPostgres = (db: Db): boolean => sql`${0}`.compile(db).sql === '$1';
