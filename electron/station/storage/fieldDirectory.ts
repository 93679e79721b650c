import { fieldKey, fieldWithKey, type ValueField } from '#shared/attendees/fieldValues';
import { groupNameOf } from '#shared/attendees/groups';
import type { Scope } from '#shared/checkIn/doorRules';
import type { ArrivalsByValue } from '#shared/counts/arrivalsByValue';
import { maxCountedValues, type FieldsInUse, type ValueCounts } from '#shared/counts/valueCounts';
import type { ListFilter } from '#shared/screens/attendeeList';
import type { Sqlite } from '#electron/database/sqlite';
import type { Condition } from '../search/search';
import {
  audienceCondition,
  conditionFor,
  conditionOf,
  notCancelled,
  type ListContext,
} from './listConditions';

/** Reads the index of values. That may lag behind a long copy: wait for `indexed` first. */
export interface FieldDirectory {
  inUse(): FieldsInUse;
  /** Among the people whom a filter shows, or else among all whose ticket is not cancelled. */
  valuesOf(field: ValueField, among?: ListFilter): ValueCounts;
  /** Among the people who may come. */
  arrivalsBy(field: ValueField, scope: Scope): ArrivalsByValue;
}

const holders = `field_values CROSS JOIN held_values ON value_id = id CROSS JOIN listed USING (row)`;

export function createFieldDirectory(db: Sqlite, context: ListContext): FieldDirectory {
  const countOf = (what: string, { sql, values }: Condition): number =>
    db.get<{ count: number }>(`SELECT ${what} WHERE ${sql}`, ...values)?.count ?? 0;

  const fieldAfter = (key: string): string | undefined =>
    db.get<{ field: string }>(
      'SELECT field FROM field_values WHERE field > ? ORDER BY field LIMIT 1',
      key,
    )?.field;

  /** The index has a group's id in place of its name. */
  function named<T extends { value: string }>(field: ValueField, counts: T[]): T[] {
    if (field !== 'groups') return counts;
    const known = context.groups();
    return counts.map((each) => ({ ...each, value: groupNameOf(each.value, known) }));
  }

  return {
    arrivalsBy(field, scope) {
      const arrived = conditionFor('arrived', scope, context);
      const audience = audienceCondition(scope, context);
      const found = db.all<ArrivalsByValue[number]>(
        `SELECT label AS value, count(*) AS count, count(*) FILTER (WHERE ${arrived.sql}) AS arrived FROM ${holders}
         WHERE field = ? AND ${audience.sql}
         GROUP BY key ORDER BY count DESC, key`,
        ...[...arrived.values, fieldKey(field), ...audience.values],
      );
      return named(field, found);
    },

    inUse() {
      const keys: string[] = [];
      for (let key = fieldAfter(''); key; key = fieldAfter(key)) keys.push(key);
      const hasGroups = db.get(
        "SELECT 1 FROM field_values WHERE field = 'groups' LIMIT 1 OFFSET 1",
      );
      return keys.filter((key) => key !== 'groups' || hasGroups).map(fieldWithKey);
    },

    valuesOf(field, among) {
      const where = among ? conditionOf(among, context) : notCancelled;
      const inField = {
        sql: `field = ? AND ${where.sql}`,
        values: [fieldKey(field), ...where.values],
      };
      const found = db.all<{ label: string; count: number; total: number }>(
        `SELECT label, count(*) AS count, count(*) OVER () AS total FROM ${holders}
         WHERE ${inField.sql} GROUP BY key ORDER BY count DESC, key LIMIT ?`,
        ...[...inField.values, maxCountedValues],
      );
      return {
        values: named(
          field,
          found.map(({ label, count }) => ({ value: label, count })),
        ),
        more: (found[0]?.total ?? 0) - found.length,
        none:
          countOf('count(*) AS count FROM listed', where) -
          countOf(`count(DISTINCT row) AS count FROM ${holders}`, inField),
      };
    },
  };
}
