import { sql, type RawBuilder } from 'kysely';

/**
 * An SQL condition: the record's JSON has this value, ignoring case, in a field of this name at any depth.
 * It uses no index.
 */
export function bodyHas(field: string, value: string): RawBuilder<boolean> {
  const pattern = `%${`"${field}":${JSON.stringify(value)}`.replace(/[%_!]/g, '!$&')}%`;
  return sql<boolean>`lower(body) LIKE lower(${pattern}) ESCAPE '!'`;
}
