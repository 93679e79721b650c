import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { createRecordLoader } from '#electron/station/storage/recordLoader';
import { createAttendee } from '#shared/attendees/attendee';

test('a record is read once for as long as its stored text stays the same', () => {
  const load = createRecordLoader();
  const ada = createAttendee(
    { id: randomUUID(), source: 'import', registeredAt: '2030-05-01T08:00:00.000Z', stamp: '' },
    { name: 'Ada Sample' },
  );
  const first = load('attendee', JSON.stringify(ada));
  expect(first).toEqual(ada);
  expect(load('attendee', JSON.stringify(ada))).toBe(first);

  const renamed = { ...ada, name: 'Ada Example' };
  expect(load('attendee', JSON.stringify(renamed))).toEqual(renamed);
  expect(() => load('attendee', '{"id":')).toThrow();
});
