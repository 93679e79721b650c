import { sql, type RawBuilder } from 'kysely';

/** For a record whose JSON has this value, in any case, in a field of this name at any depth. No index helps it. */
export function bodyHas(field: string, value: string): RawBuilder<boolean> {
  const pattern = `%${`"${field}":${JSON.stringify(value)}`.replace(/[%_!]/g, '!$&')}%`;
  return sql<boolean>`lower(body) LIKE lower(${pattern}) ESCAPE '!'`;
}
