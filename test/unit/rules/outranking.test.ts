import { describe, expect, test } from 'vitest';
import { mergeAttendees } from '#shared/attendees/mergeAttendees';
import { lossKeyOf, outrankers, withOutranking } from '#shared/attendees/outranking';
import { ada, corrected, eitherWay, imported, stampAt } from '../../support/records';

const merge = eitherWay(mergeAttendees);
const { transfer, cancellation } = outrankers;

const transferred = (person, moment = '10:00') =>
  imported({ name: 'Bea' }, moment, withOutranking(person, transfer, stampAt(moment)));
const cancelled = (person) =>
  imported(
    { status: 'cancelled' },
    '10:00',
    withOutranking(person, cancellation, stampAt('10:00')),
  );

const atDesk = corrected({ name: 'Ada King', ticketType: 'Speaker', status: 'valid' }, '09:00');

describe('a transfer', () => {
  test('ends the corrections about the holder, and keeps those about the ticket', () => {
    expect(Object.keys(transferred(atDesk).correctedAt)).toEqual(['ticketType', 'status']);
  });

  test('beats a correction that was made without knowing of it, but not one made afterwards', () => {
    const unaware = corrected({ name: 'Ada Byron' }, '11:00', atDesk);
    expect(merge(unaware, transferred(ada()))).toMatchObject({
      name: 'Bea',
      ticketType: 'Speaker',
      stamps: { transferred: stampAt('10:00') },
    });
    const aware = corrected({ name: 'Bea King' }, '11:00', transferred(ada()));
    expect(merge(aware, transferred(ada())).name).toBe('Bea King');
  });

  test('outranks nothing more when a restored hub imports it again', () => {
    const aware = corrected({ name: 'Bea King' }, '11:00', transferred(ada()));
    const merged = merge(aware, transferred(ada(), '12:00'));
    expect([merged.name, lossKeyOf(merged, transfer)]).toEqual(['Bea King', undefined]);
  });

  test('keeps a wristband that a desk gave afterwards without knowing of it', () => {
    const given = { id: 'band', kind: 'wristband', code: 'B-1', stamp: stampAt('11:00') };
    const unaware = ada({ otherCodes: ['B-1', 'old'], history: [given] });
    expect(merge(unaware, transferred(ada())).otherCodes).toEqual(['B-1']);
  });
});

test("a cancellation beats a desk's status, and none of its other corrections", () => {
  expect(merge(atDesk, cancelled(ada()))).toMatchObject({ status: 'cancelled', name: 'Ada King' });
});

describe('an outranked correction', () => {
  test('is one conflict, whether the import or a later merge finds it', () => {
    const key = lossKeyOf(transferred(atDesk), transfer);
    expect(key).toMatch(/^lostToTransfer:./);
    expect(lossKeyOf(merge(atDesk, transferred(ada())), transfer)).toBe(key);
  });

  test('is not reported where only something else was corrected', () => {
    const upgraded = corrected({ ticketType: 'Speaker' }, '09:00');
    for (const person of [transferred(upgraded), merge(upgraded, transferred(ada()))])
      expect(lossKeyOf(person, transfer)).toBeUndefined();
  });
});
