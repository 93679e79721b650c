import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { createAttendee } from '#shared/attendees/attendee';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { createContractRegistry } from '#shared/contracts/contractRegistry';
import { createAttendeeCollection } from '#electron/station/checkIn/attendeeCollection';
import { createCheckInService } from '#electron/station/checkIn/checkInService';
import { createDoorAttendee } from '#electron/station/checkIn/doorAttendee';
import { attachAttendeeContracts } from '#electron/station/contracts/attendeeContracts';

const now = '2026-05-04T09:00:00.000Z';
const door = { list: mainEntrance, direction: 'in' } as const;
const record = (details = {}) =>
  createAttendee({ id: randomUUID(), source: 'import', registeredAt: now, stamp: '' }, details);

test('nobody is marked when the recorder fails', () => {
  const failing = { recordCheckIn: () => JSON.parse('the disk is full') };
  const attendee = createDoorAttendee(record());
  expect(() =>
    createCheckInService(failing, { now: () => now, onNumber: () => undefined }).checkIn(
      attendee,
      door,
      false,
    ),
  ).toThrow();
  expect(attendee.verdictAt(door, now).kind).toBe('welcome');
});

test('each part demands its own interface of an attendee, by name', () => {
  const recorder = { recordCheckIn: () => undefined, recordUndo: () => undefined };
  const service = createCheckInService(recorder, { now: () => now, onNumber: () => undefined });
  attachAttendeeContracts(createContractRegistry(), service, recorder);
  const { getId, getRecord, ...checkInManagement } = createDoorAttendee(record());
  expect(() => service.checkIn({ getId, getRecord }, door, false)).toThrow('"checkInManagement"');
  expect(() => recorder.recordCheckIn(checkInManagement)).toThrow('"personalInfo"');
  expect(() => recorder.recordCheckIn({ getId, getRecord })).toThrow('"recording"');
});

test('a collection calls back once for each attendee, in order', () => {
  const collection = createAttendeeCollection();
  const [ada, bo] = [record({ name: 'Ada' }), record({ name: 'Bo' })];
  expect(collection.iterate(() => 1)).toEqual([]);
  for (const person of [ada, bo, ada]) collection.add(createDoorAttendee(person));
  expect(collection.iterate((attendee) => attendee.getRecord().name)).toEqual(['Ada', 'Bo']);
});
