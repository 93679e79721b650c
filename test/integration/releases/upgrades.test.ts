import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { attendeePatchSchema, createAttendee } from '#shared/attendees/attendee';
import { parseOperation } from '#shared/protocol/operations';
import { patchSchemaOf } from '#shared/protocol/patchSchema';
import { loadRecord, readChange } from '#shared/protocol/records';
import { operation } from '../../support/stations';
import { startTestHub } from '../../support/testHub';

/** As if `company` had been added since. */
const withoutCompany = (column: string) => `${column} = json_remove(${column}, '$.company')`;

test('an edit holds only the fields that were given, also one that has a default', () => {
  const schema = patchSchemaOf(
    z.object({ name: z.string(), tags: z.array(z.string()).default([]) }),
  );
  expect(schema.parse({ name: 'Ada' })).toStrictEqual({ name: 'Ada' });
  expect(attendeePatchSchema.parse({})).toStrictEqual({});
});

test('a stored record that is not valid is never taken for one', () => {
  expect(() => loadRecord('attendee', '{"name":7}')).toThrow('cannot be read');
});

test('records stored before a field existed open at the hub and at a station', async () => {
  const hub = await startTestHub();
  await hub.importFile('Name\nAda\n');
  const desk = await hub.addStation();
  await hub.database.write((db) =>
    sql.raw(`UPDATE records SET ${withoutCompany('body')}`).execute(db),
  );
  desk.store.db.exec(`UPDATE records SET ${withoutCompany('confirmed')}`);
  const upgraded = [{ name: 'Ada', company: null }];
  expect(desk.directory.everyone()).toMatchObject(upgraded);
  expect(await hub.attendees()).toMatchObject(upgraded);
});

test('a change from an older hub, and a copy from an older station, get the newer fields', () => {
  const { company, stamp, stamps, mergedFrom, ...body } = createAttendee(
    { id: randomUUID(), source: 'import', registeredAt: '2026-05-04T09:00:00.000Z' },
    {},
  );
  expect(readChange({ seq: 1, kind: 'attendee', body })!.body).toMatchObject({
    company: null,
  });
  expect(parseOperation(operation('attendee.recover', body.id, body)).payload).toMatchObject({
    company: null,
  });
});

test('a waiting operation that is not valid goes to "Needs attention", and holds up no other', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  desk.goOffline();
  for (const name of ['Ada', 'Bo']) await desk.attendees.post({ name });
  desk.store.db.exec(
    `UPDATE outbox SET operation = json_set(operation, '$.payload.status', 'maybe') WHERE position = 1`,
  );
  const sent: unknown[] = [];
  desk.setNetwork((request, send) => (sent.push(request.body), send()));
  await hub.settle();
  expect(await desk.names()).toEqual(['Bo']);
  expect(desk.live.attention!.refusals).toMatchObject([
    { name: 'Ada', problem: { field: 'payload.status' } },
  ]);
  expect(JSON.stringify(sent)).not.toContain('maybe');
});
