import { isDeepStrictEqual } from 'node:util';
import type { Attendee } from '#shared/attendees/attendee';
import { fieldKey, valueKey, valuesOf, type ValueField } from '#shared/attendees/fieldValues';
import { groupIdsOf } from '#shared/attendees/groups';
import { isConsentColumn } from '#shared/attendees/registrationForm';
import { loadRecord } from '#shared/protocol/records';
import type { Sqlite } from '#electron/database/sqlite';
import type { RowChange } from '../search/searchIndex';
import { tokensOf } from '../search/tokens';
import type { Backlog } from './backlog';
import type { StationState } from './stationState';

/** Keeps the tables that say who has which value in which field. */
export interface ValueIndex extends Backlog {
  /** Many new people at once are left for `step`, so that a copy or an import is not held up. */
  follow(changes: RowChange[]): void;
}

const rowsPerStep = 100;

/** Of a longer text, only the beginning is searched. */
const maxSearchedLength = 200;

type Entry = [field: string, key: string, label: string];

/** A group is held by its id, so that renaming it changes nothing here. */
function entriesOf(attendee: Attendee | undefined): Entry[] {
  if (!attendee) return [];
  const entries = groupIdsOf(attendee).map((id): Entry => ['groups', id, id]);
  const columns = Object.keys(attendee.extras).filter((header) => !isConsentColumn(header));
  const fields: ValueField[] = ['ticketType', 'addOns', ...columns.map((column) => ({ column }))];
  for (const field of fields)
    for (const value of valuesOf(attendee, field, []))
      entries.push([fieldKey(field), valueKey(value), value]);
  return entries;
}

const hasSameValues = (a: Attendee, b: Attendee): boolean =>
  a.ticketType === b.ticketType &&
  isDeepStrictEqual([a.addOns, a.extras, groupIdsOf(a)], [b.addOns, b.extras, groupIdsOf(b)]);

export function createValueIndex(db: Sqlite, state: StationState): ValueIndex {
  const idOf = ([field, key]: Entry): number | undefined =>
    db.get<{ id: number }>('SELECT id FROM field_values WHERE field = ? AND key = ?', field, key)
      ?.id;

  function add(people: { row: number; attendee: Attendee | undefined }[]): void {
    const ids = new Map<string, number>();
    const held: [id: number, row: number][] = [];
    const searched: [id: number, label: string][] = [];
    function create(entry: Entry): number {
      const [field, , label] = entry;
      const sql = 'INSERT INTO field_values (field, key, label) VALUES (?, ?, ?)';
      const id = db.run(sql, ...entry).lastInsertRowid;
      if (field !== 'groups' && field !== 'ticketType') searched.push([id, label]);
      return id;
    }
    for (const { row, attendee } of people)
      for (const entry of entriesOf(attendee)) {
        const name = `${entry[0]}\0${entry[1]}`;
        const id = ids.get(name) ?? idOf(entry) ?? create(entry);
        ids.set(name, id);
        held.push([id, row]);
      }
    if (held.length === 0) return;
    db.run(
      'INSERT OR IGNORE INTO held_values SELECT value ->> 0, value ->> 1 FROM json_each(?)',
      JSON.stringify(held),
    );
    for (const [id, label] of searched) {
      const { words, runs } = tokensOf(label.slice(0, maxSearchedLength));
      const text = [...words, ...runs].join(' ');
      db.run('INSERT INTO value_search (rowid, words) VALUES (?, ?)', id, text);
    }
  }

  /** A value goes with its last holder, since it may be an erased person's own words. */
  function remove(row: number, attendee: Attendee | undefined): void {
    for (const id of entriesOf(attendee).flatMap((entry) => idOf(entry) ?? [])) {
      db.run('DELETE FROM held_values WHERE value_id = ? AND row = ?', id, row);
      if (db.get('SELECT 1 FROM held_values WHERE value_id = ? LIMIT 1', id)) continue;
      db.run('DELETE FROM field_values WHERE id = ?', id);
      db.run('DELETE FROM value_search WHERE rowid = ?', id);
    }
  }

  return {
    hasWork: () => state.get('valuesUpTo') !== undefined,

    follow(changes) {
      const changed = changes.filter(
        ({ before, after }) => !(before && after && hasSameValues(before, after)),
      );
      if (changed.length === 0) return;
      let upTo = state.get('valuesUpTo') ?? Infinity;
      const added = changed.filter(({ before, after }) => after && !before);
      if (added.length > rowsPerStep) {
        upTo = added.reduce((lowest, { row }) => Math.min(lowest, row - 1), upTo);
        state.set('valuesUpTo', upTo);
      }
      for (const { row, before } of changed) remove(row, before);
      add(changed.flatMap(({ row, after }) => (row <= upTo ? { row, attendee: after } : [])));
    },

    step: () =>
      db.transaction(() => {
        const rows = db.all<{ row: number; body: string }>(
          'SELECT row, coalesce(pending, confirmed) AS body FROM listed JOIN records USING (row) WHERE row > ? ORDER BY row LIMIT ?',
          ...[state.get('valuesUpTo') ?? 0, rowsPerStep],
        );
        // Validated, unlike the search's words: an earlier release may have stored these.
        add(rows.map(({ row, body }) => ({ row, attendee: loadRecord('attendee', body) })));
        const last = rows.at(rowsPerStep - 1);
        if (last) state.set('valuesUpTo', last.row);
        else state.remove('valuesUpTo');
      }),
  };
}
