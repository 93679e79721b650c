import { describe, expect, test } from 'vitest';
import { message } from '#shared/messages/message';
import { applyToRide, erasedPassenger, isLive, mergeRides, withRemark } from '#shared/rides/ride';
import { at, eitherWay, stampAt } from '../../support/records';

const request = { companyId: 'cabs', passengerName: 'Ada', departureTime: at('18:00') };
const ride = (changes = {}) => ({
  ...request,
  id: 'ride',
  state: 'waiting',
  confirmation: null,
  charge: null,
  remark: null,
  dispatch: null,
  stationId: 'north',
  requestedAt: at('09:00'),
  ...changes,
});
const remark = message('problem.storage.unreadableRecord');
const states = 'waiting sending unknown expired refused requested booked cancelled'.split(' ');

describe('merging a ride', () => {
  const merge = eitherWay(mergeRides);

  test.each(states.slice(1).map((state, before) => [state, states[before]]))(
    'takes "%s" as further on than "%s"',
    (further, earlier) => {
      const merged = merge(ride({ state: further }), ride({ state: earlier }));
      expect(merged).toStrictEqual(ride({ state: further }));
    },
  );

  test('keeps the remark and the attempt that belong to that state', () => {
    const refused = withRemark(ride({ state: 'refused', dispatch: { logId: 'hub' } }), remark);
    expect(merge(refused, ride())).toEqual(refused);
    expect(refused).toMatchObject({ remark: expect.any(String), remarkMessage: remark });
  });

  test("takes the confirmation that staff entered last, else the company's, and any charge", () => {
    const byCompany = ride({ confirmation: 'Z-9', charge: '€30' });
    const byStaff = (confirmation, moment) => ride({ confirmation, stamp: stampAt(moment) });
    expect(merge(byCompany, ride())).toEqual(byCompany);
    expect(merge(byCompany, byStaff('B-2', '10:00'))).toMatchObject({
      confirmation: 'B-2',
      charge: '€30',
    });
    expect(merge(byStaff('B-2', '10:00'), byStaff('A-1', '11:00'))).toEqual(
      byStaff('A-1', '11:00'),
    );
  });

  test.each(['Ada', '山田'])('never brings back the erased passenger %s', (passengerName) => {
    const erased = ride({ passengerName: erasedPassenger });
    expect(merge(erased, ride({ passengerName })).passengerName).toBe('—');
  });
});

describe('the operations on a ride', () => {
  const apply = (current, type, payload = {}) =>
    applyToRide(
      current,
      { type, payload, subjectId: 'ride', at: at('09:00'), stamp: stampAt('09:00') },
      { station: { id: 'north' } },
    );
  const confirm = (current) => apply(current, 'ride.confirm', { confirmation: 'A-1' });

  test('a request waits, and changes nothing if it is sent again', () => {
    expect(apply(undefined, 'ride.request', request)).toEqual(ride());
    expect(apply(ride({ state: 'booked' }), 'ride.request', request).state).toBe('booked');
  });

  test('a confirmation books the ride, and clears its remark', () => {
    expect(confirm(withRemark(ride({ state: 'unknown' }), remark))).toEqual(
      ride({ state: 'booked', confirmation: 'A-1', stamp: stampAt('09:00') }),
    );
  });

  test('a cancelled ride stays so, even if a confirmation follows', () => {
    const cancelled = apply(ride(), 'ride.cancel');
    expect(cancelled).toEqual(ride({ state: 'cancelled', cancellation: 'unsent' }));
    expect(confirm(cancelled).state).toBe('cancelled');
  });

  test('only a request makes a ride', () => {
    expect([confirm(undefined), apply(undefined, 'ride.cancel')]).toEqual([undefined, undefined]);
  });
});

test('a car may be coming unless the ride has expired, or was refused or cancelled', () => {
  const ended = states.filter((state) => !isLive(ride({ state })));
  expect(ended).toEqual(['expired', 'refused', 'cancelled']);
});
