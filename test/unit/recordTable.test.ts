import { expect, onTestFinished, test } from 'vitest';
import { openStationDatabase } from '#electron/database/stationDatabase';
import { createRecordTable } from '#electron/station/storage/recordTable';
import { person } from '../support/fakeDesk';

function emptyTable() {
  const db = openStationDatabase(':memory:');
  onTestFinished(db.close);
  const { find, save, copies } = createRecordTable(db);
  const confirmed = JSON.stringify(person('Ada'));
  return {
    ...copies,
    db,
    store: (id: string, seq: number) =>
      save('attendee', id, find('attendee', id)?.row, {
        seq,
        confirmed,
        pending: null,
        seal: null,
      }),
    seqsOf: (...ids: string[]) => ids.map((id) => find('attendee', id)!.seq),
  };
}

test('a record stays stale through later recoveries, until it is stored again', () => {
  const { store, markStale, seqsOf } = emptyTable();
  for (const [at, id] of ['a', 'b', 'c', 'd'].entries()) store(id, at + 1);
  markStale(2);
  expect(seqsOf('a', 'b', 'c', 'd')).toEqual([1, 2, 0, 0]);
  store('c', 9);
  markStale(10);
  expect(seqsOf('a', 'b', 'c', 'd')).toEqual([1, 2, 9, 0]);
  markStale(1);
  expect(seqsOf('a', 'b', 'c', 'd')).toEqual([1, 0, 0, 0]);
});

test('the slices hold each stale record once, however far apart, and marking writes none', () => {
  const { db, store, markStale, staleSlices } = emptyTable();
  const stale = [1, 2, 3, 4, 2_002, 2_003, 6_500];
  for (let row = 1; row <= 6_500; row++) store(`${row}`, stale.includes(row) ? 2 : 1);
  const rows = () => db.all('SELECT * FROM records');
  const before = rows();
  markStale(1);
  expect(rows()).toEqual(before);
  const slices = [...staleSlices(3)].map((slice) => slice.map(({ row }) => row));
  expect(slices.flat()).toEqual(stale);
  expect(slices.every(({ length }) => length <= 3)).toBe(true);
});
